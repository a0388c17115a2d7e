namespace Fspda.Reporting;

/// <summary>
/// The interval behind every headline, verdict and figure: the calibrated one where there is one, else the
/// cross-fitted one.
/// </summary>
internal sealed record LeadingInterval(
    bool IsCalibrated, double Lower, double Upper, double StandardError, double PValue)
{
    public bool ExcludesZero => Lower > 0 || Upper < 0;

    public string Kind => KindOf(IsCalibrated);

    public static LeadingInterval? Of(FitResult fit) => Of(fit.Inference.Calibrated) ?? Of(fit.Inference.CrossFit);

    public static LeadingInterval? Of(StaggeredResult study) => Of(study.Calibrated) ?? Of(study.CrossFit);

    /// <summary>A placebo is a check on the real fit's kind of interval, so no other kind stands in for it.</summary>
    public static LeadingInterval? Of(PlaceboResult study, PlaceboFit fit) =>
        study.Fit.Inference.Calibrated is null ? Of(fit.CrossFit) : Of(fit.Calibrated);

    /// <summary>The kind of interval that leads under a result's options.</summary>
    public static string KindOf(FitOptions options) => KindOf(options.Calibrate);

    /// <summary>The kinds among some fits' intervals: "calibrated", "cross-fitted", or both joined by "or".</summary>
    public static string KindOf(params IReadOnlyList<FitResult> fits)
    {
        string[] kinds = [.. fits.Select(fit => Of(fit)?.Kind).OfType<string>().Distinct()];
        return kinds.Length == 0 ? KindOf(fits[0].Options) : string.Join(" or ", kinds);
    }

    private static string KindOf(bool isCalibrated) => isCalibrated ? "calibrated" : "cross-fitted";

    private static LeadingInterval? Of(CalibratedTest? test) =>
        test is null ? null : new(true, test.Lower, test.Upper, test.StandardError, test.PValue);

    private static LeadingInterval? Of(CrossFitTest? test) =>
        test is null ? null : new(false, test.Lower, test.Upper, test.StandardError, test.PValue);
}
