using System.Text.Json.Nodes;
using static Fspda.Reporting.Tests.WordingTests;

namespace Fspda.Reporting.Tests;

public class ScaleWordingTests
{
    [Fact]
    public void A_gap_of_log_one_and_a_half_is_fifty_per_cent()
    {
        var logs = new MadeUp { Effect = Math.Log(1.5), Transform = Transform.Log };
        FitResult growth = (logs with { Transform = Transform.LogDiff }).Fit();

        Assert.Contains("that is +50.0% of growth per month", Prose(growth));
        Assert.Contains("+50.0", Render.Latex(growth).Replace("$", ""));
    }

    [Theory]
    [InlineData(Transform.Log)]
    [InlineData(Transform.Diff)]
    [InlineData(Transform.LogDiff)]
    [InlineData(Transform.Growth)]
    public void With_a_transform_the_only_total_is_on_the_original_scale(Transform transform)
    {
        FitResult fit = new MadeUp { Transform = transform, GroupSize = 3 }.Fit();

        // The made-up levels are twice the series: 2 × −1 × 12 months × 3 units.
        Assert.Contains("Effect, on the original scale Average per month Total over 12 months", Prose(fit));
        Assert.Contains("Effect -2.00 -72.0", Prose(fit));
        Assert.Equal(-72, (double)JsonNode.Parse(Render.Json(fit))["effect"]["total"]);
    }

    [Fact]
    public void A_groups_average_is_for_one_unit_and_its_total_for_all()
    {
        string text = Prose(new MadeUp { GroupSize = 3 }.Fit());

        Assert.Contains("Effect -1.00 -36.0 95% interval -1.50 to -0.50 -54.0 to -18.0", text);
        Assert.Contains("the total is for all 3", text);
    }

    [Fact]
    public void The_cumulative_figure_adds_up_gaps_on_the_original_scale()
    {
        FitResult fit = new MadeUp { Transform = Transform.Log }.Fit();
        double total = fit.Levels.Skip(fit.Data.PrePeriods).Sum(point => point.Observed - point.Counterfactual);

        Chart chart = ResultCharts.Of(fit, new()).Single(chart => chart.Name == FigureNames.Cumulative);

        Assert.Equal("Gaps in sales on the original scale, added up from the start", chart.Quantity);
        Assert.Equal(Digits.Plain(total), chart.Readout.Stops[^1].Values[0]);
    }

    [Theory]
    [InlineData(Transform.None, false)]
    [InlineData(Transform.Log, false)]
    [InlineData(Transform.Diff, true)]
    [InlineData(Transform.LogDiff, true)]
    [InlineData(Transform.Growth, true)]
    public void An_analysis_of_changes_says_how_a_step_shows(Transform transform, bool expected)
    {
        var made = new MadeUp { Transform = transform };
        AnalysisResult[] results = [made.Fit(), made.Placebo(), made.Compare(), made.Staggered()];

        Assert.All(results, result => Assert.Equal(expected, Prose(result).Contains("shows as one large change")));
    }

    [Fact]
    public void Rounding_error_is_neither_printed_nor_put_down_to_chance()
    {
        var exact = new MadeUp { Effect = -7e-13, HasTests = false, Codes = ["exact-fit"] };
        AnalysisResult[] results = [exact.Fit(), exact.Placebo(), exact.Compare(), exact.Staggered()];

        Assert.All(results, result => Assert.DoesNotMatch(@"\de-1\d|may well be chance", Prose(result)));
        Assert.Matches(@"Effect 0\.0+ 0\.0+ ", Prose(exact.Fit()));
        Assert.Contains("does not show that there was no effect, because the fit", Prose(exact.Fit()));
    }

    [Theory]
    [InlineData(true, "ranked by the effect as a share of the usual level.")]
    [InlineData(false, "ranked by the effect itself, which favours units with small values.")]
    public void Candidates_say_what_they_are_ranked_by(bool haveShares, string expected)
    {
        Assert.Contains(expected, Prose(new MadeUp { HasTests = haveShares }.Power()));
    }
}
