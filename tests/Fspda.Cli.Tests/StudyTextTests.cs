using System.Globalization;
using System.Text.Json;
using Fspda.Numerics;

namespace Fspda.Cli.Tests;

public sealed class StudyTextTests : IDisposable
{
    private readonly ScratchFolder folder = new();

    public static TheoryData<string> Commands => ["fit", "placebo", "compare", "staggered", "power"];

    public void Dispose() => folder.Dispose();

    [Theory]
    [MemberData(nameof(Commands))]
    public void Text_stays_within_eighty_columns_on_awkward_names(string command) =>
        AssertNarrow(Outcome.Of(AwkwardPanel.Arguments(command, folder)));

    [Theory]
    [InlineData("fit prop99.csv cigsale --treated California --start 1989")]
    [InlineData("placebo prop99.csv cigsale --treated California --start 1989")]
    [InlineData("compare prop99.csv cigsale --treated California --start 1989")]
    [InlineData("power prop99.csv cigsale --horizon 4")]
    [InlineData("inspect prop99.csv cigsale")]
    [InlineData("staggered castle.csv l_homicide --treatment post")]
    public void Text_stays_within_eighty_columns_on_real_panels(string line)
    {
        string[] words = line.Split(' ');
        string[] columns = ["--unit", "state", "--time", "year", "--outcome"];

        AssertNarrow(Outcome.Of([words[0], TestFiles.Real(words[1]), .. columns, .. words[2..]]));
    }

    [Theory]
    [InlineData(1, "day")]
    [InlineData(7, "week")]
    [InlineData(3, "period")]
    public void Power_names_the_step_between_dates(int days, string step)
    {
        Outcome run = Outcome.Of("power", Dated("y", days, 30, 5), "--treated", "y", "--horizon", "12");

        Assert.Contains($"for 12 {step}s", run.Output);
        Assert.Contains($"30 {step}s of history", run.Errors);
        Assert.Equal(step == "period", run.Output.Contains("period", StringComparison.OrdinalIgnoreCase));
    }

    [Theory]
    [InlineData("log_sales")]
    [InlineData("y", "--scale", "log")]
    public void Power_reads_a_logged_outcome_as_one(string name, params string[] scale)
    {
        Outcome run =
            Outcome.Of(["power", Dated(name, 1, 40, 5), "--treated", name, "--horizon", "4", "--json", .. scale]);

        double gap = run.Number("candidates[0].minimum_detectable_effect");
        Near.Equal(Math.Exp(gap) - 1, run.Number("candidates[0].relative"));
    }

    [Fact]
    public void No_method_is_best_where_the_controls_hold_an_identity()
    {
        string[] line = ["compare", Dated("y", 1, 30, 4, noise: 0), "--treated", "y", "--start", "2020-01-25"];

        Assert.Equal(JsonValueKind.Null, Outcome.Of([.. line, "--json"]).Select("best")[0].ValueKind);
        Assert.Contains("identity", Outcome.Of(line).Output);
    }

    [Theory]
    [InlineData(10, "forward", true)]
    [InlineData(2000, "auto", false)]
    public void A_report_has_the_placebos_by_its_size_whatever_the_threads(int controls, string method, bool has)
    {
        string[] line =
        [
            "fit", Dated("y", 1, 40, controls), "--layout", "wide", "--treated", "y", "--start", "2020-02-01",
            "--method", method,
        ];

        Assert.All(["1", "2"], threads =>
        {
            Assert.Equal(0, Outcome.Of([.. line, "--threads", threads, "--report", folder["a.html"]]).Code);
            Assert.Equal(has, !File.ReadAllText(folder["a.html"]).Contains("placebo.html"));
        });
    }

    private static void AssertNarrow(Outcome run)
    {
        Assert.True(run.Code == 0, run.Errors);
        Assert.All(run.Output.Split('\n'), line => Assert.InRange(Reporting.TerminalText.Width(line), 0, 80));
    }

    /// <summary>A made-up panel whose first unit is the sum of two controls, plus some noise.</summary>
    private string Dated(string name, int days, int periods, int controls, double noise = 0.1)
    {
        var random = new RandomStream(3, 0);
        IEnumerable<string> rows = Enumerable.Range(0, periods).Select(t =>
        {
            double[] values = [.. Enumerable.Range(0, controls).Select(_ => 5 + random.Normal())];
            IEnumerable<string> cells = values.Prepend(values[0] + values[1] + (noise * random.Normal()))
                .Select(value => value.ToString(CultureInfo.InvariantCulture));
            return $"{new DateOnly(2020, 1, 1).AddDays(t * days):O},{string.Join(',', cells)}\n";
        });
        string names = string.Join(',', Enumerable.Range(1, controls).Select(unit => $"x{unit}"));
        return folder.Write("dated.csv", $"date,{name},{names}\n{string.Concat(rows)}");
    }
}
