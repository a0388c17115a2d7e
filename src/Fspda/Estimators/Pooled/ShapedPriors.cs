using Fspda.Numerics;
using static Fspda.Tuning.RolloutTuning;

namespace Fspda.Estimators.Pooled;

/// <summary>
/// Ridges averaged by their evidence. A kind of error with covariance Σ gives β = (X′X + λΣ₁₁)⁻¹(X′y + λΣ₁₂), which
/// shrinks towards that error's own forecast. The columns are the changes from the last period to each earlier one,
/// and then traits of unit variance, which shrink towards zero.
/// </summary>
internal sealed class ShapedPriors
{
    private readonly double[][] products;
    private readonly int[] past;
    private readonly int[] later;
    private readonly int changes;

    /// <param name="products">The lower triangle of X′X.</param>
    /// <param name="withMean">X′y, where y is the mean over the later periods.</param>
    /// <param name="squares">y′y.</param>
    /// <param name="controls">The number of X's rows.</param>
    /// <param name="past">The times of the past.</param>
    /// <param name="later">The times to predict.</param>
    public ShapedPriors(double[][] products, double[] withMean, double squares, int controls, int[] past, int[] later)
    {
        (this.products, this.past, this.later, changes) = (products, past, later, past.Length - 1);
        Member[] members = [.. Variograms.All.SelectMany(shape => Members(shape, withMean, squares, controls))];
        double best = members.Select(member => member.Evidence).DefaultIfEmpty().Max();

        // A member's odds reach zero smoothly, so that none enters or leaves with a jump.
        double[] odds =
            Array.ConvertAll(members, one => Math.Max(0, Math.Exp(one.Evidence - best) - Math.Exp(-Hopeless)));
        Inverse = Array.ConvertAll(products, _ => new double[products.Length]);
        Guesses = Array.ConvertAll(later, _ => new double[products.Length]);
        double total = odds.Sum();
        foreach ((Member member, double share) in members.Zip(odds).Where(one => one.Second > 0))
        {
            Add(member, share / total);
        }
    }

    /// <summary>The mean of (X′X + λΣ₁₁)⁻¹.</summary>
    public double[][] Inverse { get; }

    /// <summary>For each later period, the part of the mean β that does not come from X′y.</summary>
    public double[][] Guesses { get; }

    private static double LogDeterminant(double[][] lower) => 2 * lower.Select((row, i) => Math.Log(row[i])).Sum();

    /// <summary>The lower triangle of (LL′)⁻¹, from the rows of L⁻¹.</summary>
    private static double[][] Invert(double[][] lower)
    {
        double[][] inverse = Array.ConvertAll(lower, row => new double[row.Length]);
        double[][] rows = new double[lower.Length][];
        for (int i = 0; i < rows.Length; i++)
        {
            double[] row = rows[i] = new double[i + 1];
            row[i] = 1;
            for (int j = 0; j < i; j++)
            {
                Vectors.AddScaled(row.AsSpan(0, j + 1), -lower[i][j], rows[j]);
            }

            Vectors.Rescale(row, 1 / lower[i][i]);
            for (int j = 0; j <= i; j++)
            {
                Vectors.AddScaled(inverse[j], row[j], row.AsSpan(0, j + 1));
            }
        }

        return inverse;
    }

    private IEnumerable<Member> Members(Func<double, double> shape, double[] withMean, double squares, int controls)
    {
        Dictionary<int, double> known = [];
        double[] toBase = Array.ConvertAll(past, time => At(past[^1] - time));
        double[][] within = [.. past[..changes].Select((time, i) => Covariances(time, i + 1))];
        double[][] across = Array.ConvertAll(later, time => Covariances(time, changes));
        double[] toMean = new double[changes];
        Array.ForEach(across, row => Vectors.AddScaled(toMean, 1.0 / across.Length, row));
        double[][] root = Cholesky.Factor(within, 0);
        double[] whitened = [.. toMean];
        Cholesky.Forward(root, whitened);
        double noise = Invert(root).Select((row, i) => (2 * Vectors.Dot(row, products[i].AsSpan(0, i + 1)))
            - (row[i] * products[i][i])).Sum() / controls;
        foreach (double freedom in Freedoms.ToArray())
        {
            // Where the controls' pasts are all alike, any λ gives the error's own forecast.
            double lambda = (noise > 0 ? noise : 1) / freedom;
            double traitPenalty = 1 / (TraitSpread * TraitSpread * freedom);
            double[][] sum = Array.ConvertAll(products, row => (double[])[.. row]);
            for (int i = 0; i < sum.Length; i++)
            {
                Vectors.AddScaled(sum[i].AsSpan(0, i < changes ? i + 1 : 0), lambda, i < changes ? within[i] : []);
                sum[i][i] += i < changes ? 0 : traitPenalty;
            }

            double[][] lower = Cholesky.Factor(sum, 0);
            double[] solved = [.. withMean];
            Vectors.AddScaled(solved.AsSpan(0, changes), lambda, toMean);
            Cholesky.Forward(lower, solved);
            double left = squares + (lambda * Vectors.Dot(whitened, whitened)) - Vectors.Dot(solved, solved);
            double prior = LogDeterminant(root) + (changes * Math.Log(lambda))
                + ((sum.Length - changes) * Math.Log(traitPenalty));
            double misfit = (controls - 1) * Math.Log(Math.Max(left, (1e-10 * squares) + double.Epsilon));
            double evidence = -Temper * (misfit + LogDeterminant(lower) - prior) / 2;
            if (double.IsFinite(evidence))
            {
                yield return new Member(evidence, lower, lambda, across);
            }
        }

        // Of the change from the last past period to a time, with the first so many of the changes.
        double[] Covariances(int time, int count)
        {
            double own = At(Math.Abs(time - past[^1]));
            double[] row = new double[count];
            for (int i = 0; i < count; i++)
            {
                row[i] = own + toBase[i] - At(time - past[i]);
            }

            return row;
        }

        double At(int span) => known.TryGetValue(span, out double value) ? value : known[span] = shape(span);
    }

    private void Add(Member member, double share)
    {
        double[][] triangle = Invert(member.Lower);
        double[] row = new double[triangle.Length];
        for (int i = 0; i < row.Length; i++)
        {
            for (int j = 0; j < row.Length; j++)
            {
                row[j] = share * (j <= i ? triangle[i][j] : triangle[j][i]);
            }

            Vectors.AddScaled(Inverse[i], 1, row);
            for (int t = 0; t < later.Length; t++)
            {
                Guesses[t][i] += member.Lambda * Vectors.Dot(row.AsSpan(0, changes), member.Across[t]);
            }
        }
    }

    private sealed record Member(double Evidence, double[][] Lower, double Lambda, double[][] Across);
}
