using Fspda.Numerics;

namespace Fspda.Uncertainty;

/// <summary>The test and the bands that count the model's own error.</summary>
internal static class CrossFittedTest
{
    /// <summary>Null without refits, or if they and the fit are all exact.</summary>
    public static CrossFitTest? Run(Estimate estimate, double level) => estimate.Errors is null
        ? null
        : CrossFitVariance.OfAverage(estimate.Errors, estimate.Effects, estimate.Split)
            .Test(estimate.Average, level, estimate.Rounding);

    /// <summary>The half-width of each post-period's band.</summary>
    public static double[] Bands(HeldOutErrors errors, Designs.Split split, double level)
    {
        double critical = Distributions.NormalCritical(level);
        double noise = Vectors.MeanSquare(errors.Residuals);
        double[] margins = new double[split.Post];
        for (int t = 0; t < margins.Length; t++)
        {
            double drift = errors.Shifts.Average(shift => shift[split.Start + t] * shift[split.Start + t]);
            margins[t] = critical * Math.Sqrt(noise + drift);
        }

        return margins;
    }
}
