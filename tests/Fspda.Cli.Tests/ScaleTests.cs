using System.Globalization;
using System.Text.RegularExpressions;

namespace Fspda.Cli.Tests;

public class ScaleTests
{
    [Theory]
    [InlineData("log_price", "", 5, 0.4055, @"an effect of \+(49|50)\.\d% \(95% interval \+\d")]
    [InlineData("price", "log", 5, 0.4055, @"an effect of \+(49|50)\.\d% \(95% interval \+\d")]
    [InlineData("share", "rate", 0.4, 0.03, @"an effect of \+[23]\.\d+ points .* read as a fraction")]
    [InlineData("share", "rate", 40, 3, @"an effect of \+[23]\.\d+ points .* read as in per cent")]
    [InlineData("sales", "level", 0.4, 0.2, @"an effect of \+(49|50)\.\d% \(95% interval \+\d")]
    public void The_scale_sets_the_wording(string name, string scale, double level, double step, string expected)
    {
        string text = Summary(name, level, step, scale == "" ? [] : ["--scale", scale]);

        Assert.Matches(expected, text);
        Assert.DoesNotContain("if the outcome is a rate", text);
        Assert.Equal(scale == "level", text.Contains("Total over"));
    }

    [Theory]
    [InlineData("diff")]
    [InlineData("log-diff")]
    [InlineData("growth")]
    public void A_step_survives_differencing(string transform)
    {
        Assert.Matches(
            @"an effect of \+(9|10)\.\d+% .* for the effect on the level, [\d. to]+, excludes zero",
            Summary("sales", 100, 10, ["--transform", transform]));
    }

    [Fact]
    public void A_counterfactual_that_may_be_zero_leaves_the_per_cent_without_a_limit()
    {
        Assert.Matches(
            @"% or more, because the counterfactual's interval reaches zero\)",
            Summary("sales", 100, 2000, ["--method", "did"], noise: 3));
    }

    /// <summary>The summary, on one line, of a made-up series that follows its control but for a step.</summary>
    private static string Summary(string name, double level, double step, string[] options, double noise = 1e-4)
    {
        IEnumerable<string> rows = Enumerable.Range(1, 50).Select(t =>
        {
            double control = level * (1 + (0.01 * Math.Sin(t)));
            double treated = control + (level * noise * Math.Sin(t * t)) + (t > 40 ? step : 0);
            return string.Create(CultureInfo.InvariantCulture, $"{t},{treated:R},{control:R}");
        });
        using var folder = new ScratchFolder();
        File.WriteAllLines(folder["panel.csv"], [$"time,{name},other", .. rows]);
        var fit = Outcome.Of(["fit", folder["panel.csv"], "--treated", name, "--start", "41", .. options]);
        return Regex.Replace(fit.Output, @"\s+", " ");
    }
}
