using static Fspda.Reporting.Tests.WordingTests;

namespace Fspda.Reporting.Tests;

public class VerdictTests
{
    [Theory]
    [InlineData("poor-fit", "the model fits poorly")]
    [InlineData("total-as-control", "a control looks like a total")]
    [InlineData("exact-fit", "the fit before the start is suspiciously exact")]
    [InlineData("no-controls", "no control was chosen")]
    [InlineData("few-periods", "there are very few periods")]
    public void A_grave_warning_takes_the_place_of_the_reassurance(string code, string reason)
    {
        var made = new MadeUp { Codes = [code] };
        AnalysisResult[] results = [made.Fit(), made.Placebo(), made.Compare(), made.Staggered()];

        Assert.All(results, result =>
        {
            Assert.Matches(
                $"excludes zero but should not be trusted, because (for at least one unit )?{reason}", Prose(result));
            Assert.DoesNotContain("unlikely to explain", Render.Html(result));
        });
    }

    [Fact]
    public void Another_warning_leaves_the_reassurance()
    {
        Assert.Contains("unlikely to explain the gap", Prose(new MadeUp { Codes = ["runaway"] }.Fit()));
    }

    [Fact]
    public void Only_the_two_gravest_reasons_are_given()
    {
        Assert.Contains(
            "because the model fits poorly even before the start and no control was chosen. ",
            Prose(new MadeUp { Codes = ["few-periods", "no-controls", "poor-fit"] }.Fit()));
    }

    [Fact]
    public void A_method_that_fits_worse_than_a_constant_has_no_say()
    {
        string text = Prose(Comparison(new(), new MadeUp { RSquared = -24, Error = 0.8, Effect = 1e6 }));

        Assert.Contains(
            "is -1.00. Every 95% interval excludes zero. That leaves out Difference in differences, which fits worse",
            text);
    }

    [Fact]
    public void A_method_that_fits_as_well_as_a_constant_keeps_its_say()
    {
        Assert.Contains(
            "for 1 of 2, so the verdict depends on the method",
            Prose(Comparison(new(), new MadeUp { RSquared = -1e-16, Error = 0.8 })));
    }

    [Fact]
    public void If_no_method_fits_there_is_no_verdict()
    {
        Assert.Contains("so there is no verdict", Prose(new MadeUp { RSquared = -1 }.Compare()));
    }

    [Fact]
    public void A_comparison_without_a_best_method_still_says_what_not_to_trust()
    {
        var few = new MadeUp { Codes = ["few-periods"] };

        Assert.Contains("The intervals should not be trusted, because there are very few", Prose(Comparison(few, few)));
    }

    [Fact]
    public void Earlier_starts_count_their_false_alarms()
    {
        Assert.Contains(
            "Of the 3 intervals, 1 excludes zero. About one in 20 will exclude it by chance, and since the starts",
            Prose(new MadeUp().Placebo()));
    }

    // The last kept step's criterion is −log 3, about −1.1.
    [Theory]
    [InlineData(0, 1, "before the first step that does not lower the criterion. What is below")]
    [InlineData(0, -5, "A lower value after that does not count")]
    [InlineData(-2, -5, "allows no more controls for so few periods")]
    public void The_selection_figure_gives_the_rule_that_stopped_the_search(double next, double later, string expected)
    {
        FitResult fit = new MadeUp { Rejected = [next, later] }.Fit();

        Chart chart = ResultCharts.Of(fit, new()).Single(chart => chart.Name == FigureNames.Selection);

        Assert.Contains(expected, chart.Note);
    }

    private static CompareResult Comparison(MadeUp forward, MadeUp did) => new()
    {
        Methods = [new() { Fit = forward.Fit() }, new() { Fit = did.Fit(0, Method.Did) }],
        Skipped = [],
        BacktestOrigins = [],
        FitBySize = [],
        Warnings = forward.Fit().Warnings,
    };
}
