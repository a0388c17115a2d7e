using System.Globalization;
using System.Text.RegularExpressions;

namespace Fspda.Cli.Tests;

/// <summary>What is printed, on made-up panels of 12 units whose first is treated from period 31 of 50.</summary>
public class PlainReadingTests
{
    [Theory]
    [InlineData("sales", 1, "")]
    [InlineData("sales", -1, "")]
    [InlineData("log_sales", 0.03, "")]
    [InlineData("sales", 0.001, "--scale rate")]
    [InlineData("sales", 1, "--transform diff")]
    public void The_per_cent_in_json_and_csv_is_the_printed_one_and_has_the_gaps_sign(
        string outcome, double factor, string options)
    {
        string data = Panel((unit, t, value) => factor * (value + (unit == 0 && t > 30 ? 10 : 0)), outcome);

        double value = Run("fit", data, $"{options} --json").Number("effect.per_cent.value");
        string printed = Regex.Match(Prose(Run("fit", data, options)), @"an effect of ([-+][\d.]+)").Groups[1].Value;
        string[] last = Run("fit", data, $"{options} --csv -").Output.TrimEnd().Split('\n')[^1].Split(',');

        Assert.Equal(Math.Sign(factor), Math.Sign(value));
        Assert.InRange(Number(printed) / value, 0.995, 1.005);
        Assert.Equal(value, Number(last[^3]));
        Assert.True(Number(last[^2]) < value && value < Number(last[^1]));
    }

    [Fact]
    public void A_staggered_logarithm_is_read_as_one_by_its_name()
    {
        string data = Panel((unit, t, value) => Math.Log(value) + (unit == 0 && t > 30 ? 0.4 : 0), "log_sales");

        Outcome run = Outcome.Piped(data, ["staggered", .. Layout(data), "--starts", "u0=31", "--json"]);

        Assert.Equal(100 * (Math.Exp(run.Number("effect.average")) - 1), run.Number("effect.per_cent.value"), 8);
    }

    [Fact]
    public void Log_points_have_no_return_on_spend() =>
        Run("fit", Panel(outcome: "log_sales"), "--spend 10").Fails(2, "--spend", "--scale level");

    [Fact]
    public void Shops_that_shut_on_sundays_keep_their_per_cent()
    {
        Outcome run = Run("fit", Panel((_, t, value) => t % 7 == 0 ? 0 : value), "--method did --json");

        Assert.Contains(run.Select("series[*].counterfactual").Skip(30), value => value.GetDouble() < 0);
        Assert.InRange(run.Number("effect.per_cent.value"), -2, 2);
    }

    [Fact]
    public void A_constant_has_no_bands_and_one_printed_warning()
    {
        string data = Panel((unit, _, value) => unit == 0 ? 7 : value);
        Outcome json = Run("fit", data, "--json");

        Assert.All(
            json.Select("series[*].lower").Concat(json.Select("series[*].cumulative_upper")),
            end => Assert.Equal("null", end.GetRawText()));
        Assert.Contains("no-variance", json.Select("warnings[*].code").Select(code => code.GetString()));
        Assert.EndsWith("[exact-fit]", Assert.Single(Run("fit", data, "").Errors.TrimEnd().Split('\n')));
    }

    [Theory]
    [InlineData("fit", "log", @"on average (9|10)\.\d+ above.* on average [12]\.\d+, or")]
    [InlineData("compare", "diff", @"Forward selection (9|10)\.\d+ [-\d.]+ to [\d.]+ [12]\.\d+ ")]
    public void The_effects_during_and_after_are_on_one_scale(string command, string transform, string expected)
    {
        string data = Panel((unit, t, value) => value + (unit != 0 || t <= 30 ? 0 : t <= 40 ? 10 : 2));

        Assert.Matches(expected, Prose(Run(command, data, $"--end 40 --transform {transform}")));
    }

    [Fact]
    public void A_clear_step_is_not_called_a_wide_interval_under_differences()
    {
        string data = Panel((unit, t, value) => value + (unit == 0 && t > 30 ? 50 : 0));

        string text = Prose(Run("fit", data, "--transform diff"));

        Assert.Contains("excludes zero", text);
        Assert.DoesNotContain("wide-interval", text);
    }

    [Fact]
    public void Wild_growth_has_no_limit_in_place_of_an_astronomical_one()
    {
        string data = Panel((unit, t, value) => unit == 0 && t == 12 ? 3 : value);

        Outcome run = Run("fit", data, "--transform growth --method did");

        Assert.Contains("or less", Prose(run));
        Assert.DoesNotMatch(@"\d(,\d{3}){3}|\de\d", run.Output);
    }

    [Fact]
    public void The_opening_does_not_reassure_where_the_method_is_too_bold()
    {
        string data = Panel((unit, t, value) => value + (unit == 0 && t > 30 ? 10 : 0));

        string bold = Prose(Run("fit", data, "--method synthetic-did"));

        Assert.Matches("excludes zero.* too bold.* --calibrate.*Treat this result with caution", bold);
        Assert.DoesNotContain("unlikely to explain", bold);
        Assert.DoesNotContain("too bold", Prose(Run("fit", data, "--method synthetic-did --calibrate")));
    }

    [Fact]
    public void The_summary_fits_a_screen_and_the_details_and_latex_have_the_rest()
    {
        string plain = Run("fit", Panel(), "--method auto").Output;

        Assert.InRange(plain.Split('\n').Length, 20, 40);
        Assert.DoesNotContain("Correlation", plain);
        Assert.Matches("(?s)gls-ridge.*Correlation", Run("fit", Panel(), "--method auto --details").Output);
        Assert.Matches("(?s)gls-ridge.*Correlation", Run("fit", Panel(), "--method auto --latex -").Output);
    }

    [Fact]
    public void The_tables_hold_each_placebos_gap_in_each_period()
    {
        using var scratch = new ScratchFolder();
        string folder = scratch["new/tables"];

        Outcome run =
            Run("placebo", Panel(), "--anticipation 2 --json", "--tables", folder, "--figures", scratch["new"]);

        string[] lines = File.ReadAllLines(Path.Join(folder, "in_space.gaps.csv"));
        Assert.Equal("in_space.row,in_space.unit,in_space.start,period,gap", lines[0]);
        Assert.Equal(1 + (11 * 48), lines.Length);
        Assert.Equal($"1,u1,31,31,{run.Select("in_space[0].gaps[28]")[0].GetRawText()}", lines[29]);
        Assert.Equal(
            run.Number("in_space[0].effect"),
            run.Select("in_space[0].gaps[*]").Skip(28).Average(gap => gap.GetDouble()),
            9);
        Assert.Contains("effect.per_cent.value", File.ReadAllLines(Path.Join(folder, "result.csv"))[0].Split(','));
    }

    [Fact]
    public void Changed_data_and_another_release_sway_no_verdict()
    {
        using var scratch = new ScratchFolder();
        string study = scratch["study.json"];
        Run("fit", Panel(), "--save", study);
        File.WriteAllText(study, Regex.Replace(File.ReadAllText(study), "(?<=\"version\": \")[^\"]*", "1.0.0"));
        string later = Panel((_, _, value) => value + 1);
        string file = scratch.Write("later.csv", later);

        Outcome again = Outcome.Of("run", study, "--data", file, "--report", scratch["r.html"]);

        Assert.Matches(@"(?s)\[changed-data\].*\[changed-version\]", again.Errors);
        Assert.Equal(Run("fit", later, "--report", scratch["plain.html"]).Output, again.Output);
        Assert.DoesNotMatch("#warning-\\d+\">changed-", File.ReadAllText(scratch["r.html"]));
    }

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    private static string Prose(Outcome run) => Regex.Replace(run.Output + run.Errors, @"\s+", " ");

    private static string[] Layout(string data) =>
        ["-", "--unit", "unit", "--time", "t", "--outcome", data.Split('\n')[0].Split(',')[2]];

    private static Outcome Run(string command, string data, string options, params string[] more) => Outcome.Piped(
        data,
        [
            command, .. Layout(data), "--treated", "u0", "--start", "31",
            .. options.Split(' ', StringSplitOptions.RemoveEmptyEntries), .. more,
        ]);

    private static string Panel(Func<int, int, double, double> change = null, string outcome = "sales")
    {
        var random = new Random(1);
        IEnumerable<string> rows =
            from unit in Enumerable.Range(0, 12)
            from t in Enumerable.Range(1, 50)
            let value = 100 + unit + (3 * Math.Sin(t)) + (0.3 * random.NextDouble())
            select FormattableString.Invariant($"u{unit},{t},{change?.Invoke(unit, t, value) ?? value}");
        return $"unit,t,{outcome}\n{string.Join('\n', rows)}\n";
    }
}
