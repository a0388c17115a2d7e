using Fspda.Numerics;

namespace Fspda.Estimators.Autoregressive;

/// <summary>
/// The exact Gaussian likelihood of a regression with stationary AR(1) errors, with the coefficients and the variance
/// profiled out. Errors h rows apart have the correlation ρ^h, also across the hole in the training rows.
/// </summary>
/// <param name="target">The training rows of the series to explain.</param>
/// <param name="basis">Orthogonal regressors, the constant among them if there is one.</param>
/// <param name="rows">Where those rows lie in time.</param>
internal sealed class Ar1Likelihood(double[] target, double[][] basis, TrainingRows rows)
{
    /// <summary>The search is over atanh ρ up to this, which is |ρ| = 0.9999.</summary>
    private const double Reach = 5;

    /// <summary>The likelihood can have two peaks, so a grid of this spacing finds the higher first.</summary>
    private const double Spacing = 0.5;

    /// <summary>These narrow two spacings to 2e-7, near where a peak is flat to rounding.</summary>
    private const int Sections = 32;

    private static readonly double Golden = (Math.Sqrt(5) - 1) / 2;

    /// <summary>The most likely ρ, by a grid and then golden sections.</summary>
    public double Maximise(CancellationToken cancellation)
    {
        double best = Enumerable.Range(0, (int)(2 * Reach / Spacing) + 1).Select(i => (i * Spacing) - Reach).MinBy(At);
        (double low, double high) = (Math.Max(-Reach, best - Spacing), Math.Min(Reach, best + Spacing));
        (double left, double right) = (high - (Golden * (high - low)), low + (Golden * (high - low)));
        (double atLeft, double atRight) = (At(left), At(right));
        for (int i = 0; i < Sections; i++)
        {
            if (atLeft < atRight)
            {
                (high, right, atRight) = (right, left, atLeft);
                left = high - (Golden * (high - low));
                atLeft = At(left);
            }
            else
            {
                (low, left, atLeft) = (left, right, atRight);
                right = low + (Golden * (high - low));
                atRight = At(right);
            }
        }

        return Math.Tanh((low + high) / 2);

        double At(double point)
        {
            cancellation.ThrowIfCancellationRequested();
            return Deviance(Math.Tanh(point));
        }
    }

    /// <summary>The target less its generalised least-squares fit at this ρ.</summary>
    public double[] Residuals(double rho) =>
        basis.Length == 0 ? target : Vectors.Less(target, Vectors.Combine(basis, Regress(rho).Coefficients));

    /// <summary>−2 log likelihood, less a constant.</summary>
    private double Deviance(double rho)
    {
        double across = Across(rho);
        double logDeterminant = ((target.Length - 2) * Math.Log(1 - (rho * rho))) + Math.Log(1 - (across * across));
        return (target.Length * Math.Log(Regress(rho).Rss)) + logDeterminant;
    }

    private (double[] Coefficients, double Rss) Regress(double rho)
    {
        // Whitening shrinks no direction by more than 1e-4 beside another, so every regressor is accepted.
        var regression = new GrowingRegression(Whiten(target, rho), new(target.Length), intercept: false);
        Array.ForEach(basis, regressor => regression.TryAdd(Whiten(regressor, rho)));
        return (regression.Solve(basis.Length).Coefficients, regression.Rss);
    }

    /// <summary>Prais and Winsten's transform: each row less what the one before predicts, at equal variance.</summary>
    private double[] Whiten(double[] series, double rho)
    {
        double[] white = [.. series];
        Vectors.AddScaled(white.AsSpan(1), -rho, series);
        Vectors.Rescale(white.AsSpan(1), 1 / Math.Sqrt(1 - (rho * rho)));
        if (HasInnerHole)
        {
            (int after, double across) = (rows.HoleStart, Across(rho));
            white[after] = (series[after] - (across * series[after - 1])) / Math.Sqrt(1 - (across * across));
        }

        return white;
    }

    private bool HasInnerHole => rows.HoleStart > 0 && rows.HoleEnd < rows.End;

    /// <summary>The correlation of the rows on either side of the hole, or ρ if there are none.</summary>
    private double Across(double rho) => HasInnerHole ? Math.Pow(rho, rows.HoleEnd - rows.HoleStart + 1) : rho;
}
