using Fspda.Numerics;
using static Fspda.Tuning.CalendarTuning;

namespace Fspda.Estimators.Calendars;

/// <summary>
/// A ridge whose prior variances are sums of a few unknown ones, which are fitted by marginal likelihood. With D the
/// prior variances over the errors', it works on A = I + √D·X′X·√D, so it never reads the rows.
/// </summary>
internal sealed class GroupedRidge
{
    /// <summary>Beyond these a term is as good as absent or as free, and A would only lose digits.</summary>
    private const double LeastVariance = 1e-7, MostVariance = 1e7;

    /// <summary>What an exact fit leaves of the target's squares, given the largest prior variance.</summary>
    private const double LeastMisfit = 1e-12;

    private readonly Products products;
    private readonly (int Group, double Share)[][] priors;
    private readonly double[] variances;
    private readonly double[] roots;
    private readonly double[][] lower;
    private double[] scaled = [];

    public GroupedRidge(Products products, Term[] terms)
    {
        this.products = products;
        List<string> names = [.. terms.SelectMany(term => term.Priors, (_, prior) => prior.Name).Distinct()];
        priors = Array.ConvertAll(
            terms, term => Array.ConvertAll(term.Priors, prior => (names.IndexOf(prior.Name), prior.Share)));
        variances = [.. names.Select(_ => 1.0)];
        roots = new double[terms.Length];
        lower = [.. terms.Select((_, i) => new double[i + 1])];
        Solve();
    }

    /// <summary>The log marginal likelihood, but for a constant.</summary>
    public double Evidence { get; private set; }

    /// <summary>The scale of the errors, which multiplies each of the filter's variances.</summary>
    public double Variance { get; private set; }

    public double[] Coefficients => [.. scaled.Zip(roots, (own, root) => own * root)];

    /// <summary>
    /// MacKay's step: each variance is multiplied by its terms' squared coefficients, over what those would be if it
    /// were right.
    /// </summary>
    public void Update()
    {
        double[] found = new double[variances.Length];
        double[] expected = new double[variances.Length];
        double[] column = new double[roots.Length];
        for (int j = 0; j < roots.Length; j++)
        {
            double learnt = 1 - InverseDiagonal(j, column);
            foreach ((int group, double share) in priors[j])
            {
                double weight = share / (roots[j] * roots[j]);
                found[group] += weight * scaled[j] * scaled[j] / Variance;
                expected[group] += weight * learnt;
            }
        }

        for (int group = 0; group < variances.Length; group++)
        {
            double factor =
                ((variances[group] * found[group]) + Damping) / ((variances[group] * expected[group]) + Damping);
            variances[group] = Math.Clamp(variances[group] * factor, LeastVariance, MostVariance);
        }

        Solve();
    }

    /// <summary>L⁻¹·√D·x, in place. Its square is the variance of x′β over the errors'.</summary>
    public void Reach(double[] point)
    {
        Vectors.Multiply(point, roots);
        Cholesky.Forward(lower, point);
    }

    /// <summary>The evidence if some terms are left out, with the other variances as they are.</summary>
    public double EvidenceWithout(Func<int, bool> isLeftOut)
    {
        Solve(isLeftOut);
        double without = Evidence;
        Solve();
        return without;
    }

    private void Solve(Func<int, bool>? isLeftOut = null)
    {
        double logDeterminant = products.LogDeterminant;
        for (int i = 0; i < roots.Length; i++)
        {
            double variance = 0;
            foreach ((int group, double share) in priors[i])
            {
                variance += share * variances[group];
            }

            roots[i] = isLeftOut?.Invoke(i) == true ? 0 : Math.Sqrt(variance + 1e-100);
            double[] row = lower[i];
            for (int j = 0; j <= i; j++)
            {
                double left = (roots[i] * roots[j] * products.OfTerms[i][j]) - Vectors.Dot(row.AsSpan(0, j), lower[j]);
                row[j] = j < i ? left / lower[j][j] : Math.Sqrt(1 + Math.Max(0, left));
            }

            logDeterminant += 2 * Math.Log(row[i]);
        }

        scaled = [.. products.WithTarget];
        Reach(scaled);
        double misfit = Math.Max(products.Total - Vectors.Dot(scaled, scaled), (LeastMisfit * products.Total) + 1e-200);
        Cholesky.Backward(lower, scaled);
        Variance = misfit / products.Rows;
        Evidence = -((products.Rows * Math.Log(misfit)) + logDeterminant) / 2;
    }

    /// <summary>An entry of the diagonal of A⁻¹: the square of a column of L⁻¹.</summary>
    private double InverseDiagonal(int j, double[] column)
    {
        column[j] = 1 / lower[j][j];
        for (int i = j + 1; i < column.Length; i++)
        {
            column[i] = -Vectors.Dot(lower[i].AsSpan(j, i - j), column.AsSpan(j)) / lower[i][i];
        }

        return Vectors.Dot(column.AsSpan(j), column.AsSpan(j));
    }

    /// <summary>The products of the filtered terms and target.</summary>
    /// <param name="OfTerms">X′X, as the rows of its lower triangle.</param>
    /// <param name="WithTarget">X′y.</param>
    /// <param name="Total">y′y.</param>
    /// <param name="Rows">The number of surprises.</param>
    /// <param name="LogDeterminant">The filter's.</param>
    internal sealed record Products(
        double[][] OfTerms, double[] WithTarget, double Total, int Rows, double LogDeterminant);
}
