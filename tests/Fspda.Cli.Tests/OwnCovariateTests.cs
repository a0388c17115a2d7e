using System.Text.RegularExpressions;

namespace Fspda.Cli.Tests;

public class OwnCovariateTests
{
    private static readonly string[] Own = ["--outcome", "sales", "--own-covariates", "weather", "--json"];

    [Theory]
    [InlineData("cross_fit")]
    [InlineData("calibrated", "--calibrate")]
    [InlineData("cross_fit", "--method", "lasso")]
    [InlineData("cross_fit", "--method", "best-subset")]
    [InlineData("cross_fit", "--method", "ensemble")]
    public void The_units_own_weather_sharpens_the_estimate(string test, params string[] options)
    {
        Outcome with = ShopsFile.Run("fit", [.. Own, .. options]);
        Outcome without = ShopsFile.Run("fit", ["--outcome", "sales", "--json", .. options]);

        OutputSchema.AssertValid(with.Output);
        Assert.Equal(["s0:weather"], Texts(with, "model.controls[*].unit").Where(name => name.Contains(':')));
        Assert.Equal(16, with.Number("data.controls"));
        Assert.Contains("own-covariates", Texts(with, "warnings[*].code"));
        Assert.InRange(5, with.Number($"inference.{test}.lower"), with.Number($"inference.{test}.upper"));
        Assert.True(
            with.Number($"inference.{test}.standard_error") < without.Number($"inference.{test}.standard_error"));
    }

    [Theory]
    [InlineData("none")]
    [InlineData("log")]
    [InlineData("log-diff")]
    public void A_placebo_is_that_units_own_run(string transform)
    {
        Outcome study = ShopsFile.Run("placebo", [.. Own, "--transform", transform]);
        Outcome alone = Run(
            ShopsFile.Text, "fit", "--treated", "s4", "--start", "49", "--exclude", "s0", "--transform", transform);

        Assert.Contains("s4:weather", Texts(alone, "model.controls[*].unit"));
        Near.Equal(alone.Number("effect.average"), study.Number("in_space[3].effect"), 1e-9);
        Near.Equal(alone.Number("inference.cross_fit.p_value"), study.Number("in_space[3].cross_fit_p_value"), 1e-9);
        Assert.Contains("s0:weather", Texts(study, "leave_one_out[*].unit"));
    }

    [Fact]
    public void Each_unit_of_a_group_brings_its_own()
    {
        Outcome run = Run(ShopsFile.Text, "fit", "--treated", "s0", "s1", "--start", "49");

        Assert.Equal(
            ["s0:weather", "s1:weather"],
            Texts(run, "model.controls[*].unit").Where(name => name.Contains(':')).Order());
    }

    [Fact]
    public void A_staggered_unit_has_its_own_run()
    {
        IEnumerable<string> lines = ShopsFile.Text.TrimEnd().Split('\n').Select(line =>
            $"{line},{line.Split(',')[0] switch { "shop" => "launch", "s0" => "49", "s1" => "52", _ => "0" }}");
        Outcome study = Run(string.Join('\n', lines), "staggered", "--treatment", "launch");
        Outcome alone = Run(ShopsFile.Text, "fit", "--treated", "s1", "--start", "52", "--exclude", "s0");

        Assert.Contains("s1:weather", Texts(alone, "model.controls[*].unit"));
        Near.Equal(alone.Number("effect.average"), study.Number("units[1].effect"), 1e-9);
    }

    [Fact]
    public void A_gap_stops_the_treated_unit_but_not_a_control()
    {
        static Outcome Fit(string shop, params string[] options) => Run(
            Regex.Replace(ShopsFile.Text, $"({shop},20,.*,)[^,]+,1\n", "$1,1\n"),
            "fit",
            ["--treated", "s0", "--start", "49", .. options]);

        Fit("s0").Fails(1, "s0:weather", "--missing interpolate");
        Assert.Contains("interpolated-values", Texts(Fit("s0", "--missing", "interpolate"), "warnings[*].code"));
        Assert.Contains("lacking-own-covariates", Texts(Fit("s5", "--calibrate"), "warnings[*].code"));
        Assert.Equal(ShopsFile.Run("fit", Own).Number("effect.average"), Fit("s5").Number("effect.average"));
    }

    [Fact]
    public void What_cannot_take_them_says_so()
    {
        ShopsFile.Run("fit", [.. Own, "--method", "synthetic-control"]).Fails(2, "--own-covariates", "synthetic");
        ShopsFile.Run("fit", "--outcome", "sales", "--own-covariates", "sales").Fails(2, "cannot predict itself");
        Assert.Contains("--own-covariates", string.Concat(Texts(ShopsFile.Run("compare", Own), "skipped[*].reason")));
    }

    private static Outcome Run(string file, string command, params string[] words) =>
        Outcome.Piped(file, [command, "-", .. ShopsFile.Columns, .. Own, .. words]);

    private static string[] Texts(Outcome run, string path) => [.. run.Select(path).Select(text => text.GetString())];
}
