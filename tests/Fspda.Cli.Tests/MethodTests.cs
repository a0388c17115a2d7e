using System.Text.Json;

namespace Fspda.Cli.Tests;

public class MethodTests
{
    private static string[] Regions => [TestFiles.Sample("regions.csv"), "--treated", "Côte Verte", "--start", "2009"];

    public static TheoryData<string> All => [.. RolloutRules.ForOneSeries.Select(method => Phrase.Keyword(method))];

    [Theory]
    [MemberData(nameof(All))]
    [InlineData("forward --errors ar1")]
    public void Every_method_has_its_tests_bands_the_conformal_test_and_placebos(string method)
    {
        string[] model = ["--method", .. method.Split(' ')];
        var fit = Outcome.Of(["fit", .. Regions, .. model, "--conformal", "--json"]);
        var placebo = Outcome.Of(["placebo", .. Regions, .. model, "--json"]);

        string[] tests =
            method is "auto" or "calendar" ? ["calibrated", "conformal"] : ["hac", "cross_fit", "conformal"];
        Assert.All(tests, test => Assert.InRange(fit.Number($"inference.{test}.p_value"), 0, 1));
        Assert.True(fit.Number("series[-1].lower") < fit.Number("series[-1].upper"));
        Assert.Equal(13, placebo.Select("in_space[*]").Length);

        string unit = placebo.Select("in_space[5].unit")[0].GetString();
        string[] design = [Regions[0], "--treated", unit, "--start", "2009", "--exclude", "Côte Verte"];
        var alone = Outcome.Of(["fit", .. design, .. model, "--json"]);
        Near.Equal(alone.Number("effect.average"), placebo.Number("in_space[5].effect"));
        Assert.All(placebo.Select("in_space[*].calibrated"), test => Assert.Equal(JsonValueKind.Null, test.ValueKind));
        if (method is not ("auto" or "calendar"))
        {
            Near.Equal(alone.Number("inference.cross_fit.lower"), placebo.Number("in_space[5].cross_fit_lower"));
        }
    }

    /// <summary>
    /// From glmnet 4.1-6 at lambda = 0.3 and thresh = 1e-26, called as docs/reference/methods.md describes.
    /// </summary>
    [Theory]
    [InlineData("lasso", 9, -543.2749555496, 0.1584176725194, 0.1770514987136)]
    [InlineData("lasso --no-intercept", 11, 0, 0.5005752400923, 0.0330180804722)]
    [InlineData("adaptive-lasso", 6, -573.1395482333, 0.177042809879, 0.265737343626)]
    public void The_lasso_agrees_with_glmnet(string method, int size, double intercept, double first, double last)
    {
        var fit = Outcome.Of(["fit", .. Regions, "--lambda", "0.3", "--json", "--method", .. method.Split(' ')]);

        double[] found = [.. fit.Select("model.controls[*].coefficient").Select(value => value.GetDouble())];
        Assert.Equal(size, found.Length);
        Near.Equal([intercept, first, last], [fit.Number("model.intercept"), found[0], found[^1]], 1e-8);
    }

    [Fact]
    public void Compare_lists_every_method_and_marks_the_least_backtest_error_on_any_number_of_threads()
    {
        var outcome = Outcome.Of(["compare", .. Regions, "--json", "--threads", "1"]);

        JsonElement[] methods = outcome.Select("methods[*]");
        JsonElement best = methods.MinBy(method => method.GetProperty("backtest_rmspe").GetDouble());
        Assert.Equal(All.Select(row => row.Data), methods.Select(method => method.GetProperty("method").GetString()));
        Assert.Equal(best.GetProperty("method").GetString(), outcome.Json.GetProperty("best").GetString());
        Assert.Equal(outcome.Output, Outcome.Of(["compare", .. Regions, "--json", "--threads", "3"]).Output);
    }

    [Fact]
    public void An_option_of_another_method_is_wrong_usage()
    {
        Outcome.Of(["fit", .. Regions, "--method", "did", "--size", "2"]).Fails(2, "--size", "--method did");
        Outcome.Of(["compare", .. Regions, "--lambda", "2"]).Fails(2, "--lambda");
        Outcome.Of(["fit", .. Regions, "--method", "lasso", "--errors", "ar1"]).Fails(2, "--errors", "--method lasso");
    }

    [Theory]
    [InlineData("ols", "--controls")]
    [InlineData("backward", "--controls")]
    [InlineData("best-subset", "--max-size 5")]
    public void A_method_that_cannot_serve_the_watches_refuses_with_advice(string method, string advice)
    {
        string[] watches = [TestFiles.Real("china-imports.csv"), "--treated", "watches", "--start", "2013-01"];

        Outcome.Of(["fit", .. watches, "--method", method]).Fails(1, "87 candidates", advice);
    }

    [Fact]
    public void On_real_untreated_units_the_ensemble_predicts_far_better_and_raises_few_false_alarms()
    {
        JsonElement[] forward = PlaceboSet.Run("forward");
        JsonElement[] ensemble = PlaceboSet.Run("ensemble");

        Assert.Equal(273, ensemble.Length);
        Assert.InRange(Math.Exp(MeanLogError(ensemble) - MeanLogError(forward)), 0, 0.83);
        int alarms = ensemble.Count(unit => unit.GetProperty("cross_fit_p_value").GetDouble() < 0.05);
        Assert.InRange(alarms / 273.0, 0, 0.07);

        static double MeanLogError(JsonElement[] units) =>
            units.Average(unit => Math.Log(unit.GetProperty("post_rmspe").GetDouble()));
    }
}
