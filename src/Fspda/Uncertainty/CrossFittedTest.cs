namespace Fspda.Uncertainty;

/// <summary>The test and the bands that count the model's own error.</summary>
internal static class CrossFittedTest
{
    /// <summary>Null without refits.</summary>
    public static CrossFitVariance? Variance(Estimate estimate) =>
        estimate.Errors is null ? null : CrossFitVariance.OfAverage(estimate.Errors, estimate.Effects, estimate.Split);

    /// <summary>Null without refits, or if they and the fit are all exact.</summary>
    public static CrossFitTest? Run(Estimate estimate, double level) =>
        Variance(estimate)?.Test(estimate.Average, level, estimate.Rounding);

    /// <summary>The half-width of each post-period's band; null without refits.</summary>
    public static double[]? Bands(Estimate estimate, double level)
    {
        if (estimate.Errors is not HeldOutErrors errors)
        {
            return null;
        }

        double[] margins = new double[estimate.Split.Post];
        for (int t = 0; t < margins.Length; t++)
        {
            margins[t] = CrossFitVariance.OfPeriod(errors, estimate.Split.Start + t).BandMargin(level);
        }

        return margins;
    }
}
