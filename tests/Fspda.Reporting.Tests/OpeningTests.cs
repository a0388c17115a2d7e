using static Fspda.Reporting.Tests.WordingTests;

namespace Fspda.Reporting.Tests;

public class OpeningTests
{
    [Theory]
    [InlineData("overfit")]
    [InlineData("non-stationary")]
    [InlineData("control-break")]
    public void A_warning_that_sways_the_verdict_sways_the_opening(string code)
    {
        var made = new MadeUp { Codes = [code] };
        AnalysisResult[] results = [made.Fit(), made.Placebo(), made.Compare(), made.Staggered()];

        Assert.All(results, result => Assert.DoesNotContain("unlikely to explain", Prose(result)));
    }

    [Theory]
    [InlineData(0.41, 0.05, "speak against it: some untreated units stray as far")]
    [InlineData(0.05, 0.31, "speak against it: the same test finds an effect for 31%")]
    [InlineData(0.1 - 1e-9, 0.05, "though among the placebos the gap ranks only 2nd of 20")]
    public void Placebos_that_speak_against_an_effect_do_so_in_the_opening(double rank, double alarms, string expected)
    {
        PlaceboResult usual = new MadeUp().Placebo();
        var study = new PlaceboResult
        {
            Fit = usual.Fit,
            Treated = usual.Treated,
            InSpace = usual.InSpace,
            RankPValue = rank,
            PeriodPValues = [],
            FalseAlarms = new() { CrossFit = alarms },
            InTime = [],
            LeaveOneOut = [],
            Skipped = [],
            Warnings = [],
        };

        string[] texts = [Prose(study), Prose(study.Fit, new() { Placebos = study })];

        Assert.All(texts, text => Assert.Contains(expected, text));
        Assert.All(texts, text => Assert.DoesNotContain("unlikely to explain", text));
    }

    [Fact]
    public void A_change_since_a_study_was_saved_leaves_the_summary_as_it_is() => Assert.Equal(
        Prose(new MadeUp { Codes = [] }.Fit()),
        Prose(new MadeUp { Codes = ["changed-data", "changed-version"] }.Fit()));

    [Fact]
    public void Warnings_about_different_units_are_not_joined()
    {
        AnalysisResult result = new MadeUp { Codes = [] }.Fit().WithWarnings(
        [
            new("overfit", "For \"a\": One."),
            new("wide-interval", "For \"a\": Two."),
            new("non-stationary", "For \"b\": Three."),
        ]);

        Assert.Equal(
            ["For \"a\": One. This also raises [wide-interval].", "For \"b\": Three."],
            Render.Warnings(result).Select(warning => warning.Message));
    }
}
