namespace Fspda.Tests.Uncertainty;

public class LeadingTestTests
{
    private readonly Panel panel = MadeUp.Panel(MadeUp.Series(16, 50, 12));

    [Theory]
    [InlineData(false, "cross_fit")]
    [InlineData(true, "calibrated")]
    public void The_calibrated_test_leads_where_there_is_one(bool calibrate, string kind)
    {
        FitResult fit = Pda.Fit(panel, new("y", "40"), new() { Calibrate = calibrate });

        AssertLeads(kind, fit.Inference.Leading, fit.Inference.Calibrated, fit.Inference.CrossFit);
        Near.Equal(10 * fit.Inference.Leading.Upper, fit.Series[^1].CumulativeUpper.Value);
    }

    [Theory]
    [InlineData(false, "cross_fit")]
    [InlineData(true, "calibrated")]
    public void So_it_does_in_a_rollout(bool calibrate, string kind)
    {
        StaggeredResult study =
            Pda.Staggered(panel, [new("y", "30"), new("x1", "40")], new() { Calibrate = calibrate });

        AssertLeads(kind, study.Leading, study.Calibrated, study.CrossFit);
    }

    [Fact]
    public void No_other_kind_stands_in_for_a_placebo()
    {
        PlaceboResult study = Pda.Placebo(panel, new("y", "40"), new() { Calibrate = true });

        Assert.All(study.InSpace, fit => Assert.True(fit is { Leading: null, CrossFit: not null }));
        Assert.All(study.InTime, fit => AssertLeads("calibrated", fit.Leading, fit.Calibrated, fit.CrossFit));
    }

    [Fact]
    public void Nothing_leads_where_nothing_can_be_held_out()
    {
        Assert.Null(Pda.Fit(panel, new("y", "4")).Inference.Leading);
    }

    private static void AssertLeads(string kind, LeadingTest found, CalibratedTest calibrated, CrossFitTest crossFit) =>
        Assert.Equal(
            calibrated is null
                ? (kind, crossFit.StandardError, crossFit.PValue, crossFit.Lower, crossFit.Upper)
                : (kind, calibrated.StandardError, calibrated.PValue, calibrated.Lower, calibrated.Upper),
            (found.Test, found.StandardError, found.PValue, found.Lower, found.Upper));
}
