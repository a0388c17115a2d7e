using static Fspda.Reporting.Tests.WordingTests;

namespace Fspda.Reporting.Tests;

public class CalibratedWordingTests
{
    private static readonly MadeUp Blend = MadeUp.Shapes["blend"];

    [Fact]
    public void The_calibrated_interval_gives_the_verdict_where_the_cross_fitted_one_would_give_another()
    {
        var made = new MadeUp { Error = 2, CalibratedError = 0.1 };
        AnalysisResult[] results = [made.Fit(), made.Placebo(), made.Compare(), made.Staggered()];

        Assert.All(results, result =>
        {
            Assert.Matches("-1.20* to -0.80*, excludes zero", Prose(result));
            Assert.DoesNotContain("with its cross-fitted", Render.Html(result));
            Assert.DoesNotContain("Report the cross-fitted", Prose(result));
        });
        Assert.Contains("with the calibrated test", Prose(made.Power()));
    }

    [Fact]
    public void A_blend_names_its_members_its_main_controls_and_what_set_its_interval()
    {
        string text = Prose(Blend.Fit(method: Method.Auto), new() { Details = true });

        Assert.Matches("ensemble-in-changes +The ensemble, fitted to changes +75% +-1.1", text);
        Assert.Contains("The remaining 73% comes from 22 other controls", text);
        Assert.Contains("adds 0.125 on average", text);
        Assert.Matches("calibrated on 19 placebos .* and 12 rehearsals", text);
        Assert.Contains(Render.Figures(Blend.Fit()), figure => figure.Name == "members");
    }

    [Fact]
    public void A_blend_does_not_miss_the_tests_that_it_never_has()
    {
        AnalysisResult[] results = [Blend.Fit(), Blend.Placebo(), Blend.Staggered()];

        Assert.All(results, result => Assert.DoesNotMatch("[Cc]ross-fitted|[Pp]aper's|No interval", Prose(result)));
    }

    [Fact]
    public void The_placebos_that_calibrated_the_interval_give_no_rate_of_false_alarms()
    {
        string text = Prose(Blend.Placebo());

        Assert.Contains("would be no evidence", text);
        Assert.DoesNotContain("wrongly found", text);
    }

    [Theory]
    [InlineData("few-controls", "there are few controls")]
    [InlineData("unlike-controls", "the treated series drifts more than the controls do")]
    [InlineData("short-calibration", "there are few periods before the start")]
    public void A_fallback_is_explained_in_the_verdict(string code, string reason)
    {
        MadeUp made = Blend with { Codes = [code] };

        Assert.Contains($"calls for caution: it had to be widened, because {reason}", Prose(made.Fit()));
        Assert.Contains($"wider than usual, because {reason}", Prose((made with { CalibratedError = 2 }).Fit()));
    }

    [Fact]
    public void Only_an_open_verdict_without_calibration_points_to_auto()
    {
        Assert.Contains("Try Method = Auto", Prose(new MadeUp { Error = 2 }.Fit()));
        Assert.DoesNotContain("Try Method = Auto", Prose(new MadeUp().Fit()));
        Assert.DoesNotContain("Try Method = Auto", Prose(new MadeUp { Error = 2, CalibratedError = 2 }.Fit()));
    }
}
