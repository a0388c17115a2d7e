namespace Fspda.Uncertainty;

/// <summary>The test that counts the model's own error.</summary>
internal static class CrossFittedTest
{
    /// <summary>Null without refits.</summary>
    public static CrossFitVariance? Variance(Estimate estimate) =>
        estimate.Errors is null ? null : CrossFitVariance.OfAverage(estimate.Errors, estimate.Effects, estimate.Split);

    /// <summary>Null without refits, or if they and the fit are all exact.</summary>
    public static CrossFitTest? Run(Estimate estimate, double level) =>
        Variance(estimate)?.Test(estimate.Average, level, estimate.Rounding);
}
