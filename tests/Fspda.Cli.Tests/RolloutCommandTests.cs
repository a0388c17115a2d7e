using System.Text.Json;

namespace Fspda.Cli.Tests;

public sealed class RolloutCommandTests : IDisposable
{
    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("staggered", "unbalanced", "first", "--method auto --groups region --spend-column price")]
    [InlineData("staggered", "unbalanced", "first", "--method callaway-santanna --adjust size --cluster region")]
    [InlineData("staggered", "on-and-off", "on", "--method auto --weights size --transform log")]
    [InlineData("placebo", "on-and-off", "on", "--method imputation --max-placebos 19")]
    [InlineData("compare", "unbalanced", "first", "--comparison not-yet")]
    public void A_rollout_is_written_in_every_form_and_runs_again(
        string command, string sample, string column, string options)
    {
        Outcome run = Outcome.Of(
        [
            command, .. Sample(sample), "--treatment", column, .. options.Split(' '), "--json",
            "--report", folder["report.html"], "--latex", folder["tables.tex"], "--csv", folder["main.csv"],
            "--tables", folder["tables"], "--save", folder["study.json"],
        ]);

        OutputSchema.AssertValid(run.Output);
        string table = command == "compare" ? "methods" : "event_time";
        Assert.Equal(run.Select($"{table}[*]").Length + 1, File.ReadAllLines(folder[$"tables/{table}.csv"]).Length);
        Assert.Contains(command == "compare" ? "Backtest" : "Joint band", File.ReadAllText(folder["tables.tex"]));
        Assert.Equal(0, Outcome.Of("run", folder["study.json"], "--check").Code);
    }

    [Theory]
    [InlineData("placebo")]
    [InlineData("compare")]
    public void Named_starts_make_a_rollout_and_are_saved(string command)
    {
        Outcome run = Outcome.Of(
            [command, .. Sample("on-and-off"), "--starts", "u1=2010", "u2=2008", "--json", "--save", folder["s.json"]]);

        Assert.Equal("staggered", run.Json.GetProperty("design").GetString());
        Assert.Equal(0, Outcome.Of("run", folder["s.json"], "--check").Code);
    }

    [Theory]
    [InlineData("auto")]
    [InlineData("callaway-santanna")]
    [InlineData("did")]
    public void Event_time_counts_the_periods_that_the_file_lacks(string method)
    {
        Outcome run = Outcome.Of(
            "staggered", TestFiles.Sample("rollouts/gap-years.csv"), "--unit", "unit", "--time", "time", "--outcome",
            "y", "--treatment", "first", "--method", method, "--json");

        // The made-up effect grows by 10 a year, and one unit's second row is three years after its start.
        JsonElement next = run.Select("event_time[*]").Single(at => at.GetProperty("time").GetInt32() == 1);
        Assert.InRange(next.GetProperty("effect").GetDouble(), 7, 13);
    }

    [Fact]
    public void A_unit_that_starts_after_the_window_is_a_control_however_it_is_named()
    {
        string[] window = ["staggered", .. Sample("on-and-off"), "--to", "2010", "--method", "did", "--json"];

        Outcome without = Outcome.Of([.. window, "--starts", "u1=2009"]);
        Outcome with = Outcome.Of([.. window, "--starts", "u1=2009", "u2=2011"]);

        Assert.Equal(without.Number("effect.average"), with.Number("effect.average"));
    }

    [Fact]
    public void A_summary_says_what_drift_would_undo_the_finding_and_doubts_a_bold_interval()
    {
        Outcome run = Outcome.Of(
        [
            "staggered", .. Sample("unbalanced"), "--treatment", "first", "--method", "imputation", "--adjust", "price",
            "--cluster", "region",
        ]);

        string said = run.Output.ReplaceLineEndings(" ");
        Assert.Contains("The finding would be undone if the treated units had drifted up", said);
        Assert.DoesNotContain("No check speaks against", said);
        Assert.Contains("[few-treated]", run.Errors);
    }

    [Theory]
    [InlineData("auto", "log")]
    [InlineData("imputation", "diff")]
    [InlineData("callaway-santanna", "none")]
    public void The_per_cent_that_is_printed_is_the_one_in_the_json(string method, string transform)
    {
        string[] line =
        [
            "staggered", .. Sample("unbalanced"), "--treatment", "first", "--method", method, "--transform", transform,
        ];

        double value = Outcome.Of([.. line, "--json"]).Number("effect.per_cent.value");
        string[] quoted = Outcome.Of(line).Output.ReplaceLineEndings(" ").Split("that is ");

        Assert.StartsWith(FormattableString.Invariant($"+{value:F2}%"), Assert.Single(quoted.Skip(1)));
    }

    private static string[] Sample(string name) =>
        [TestFiles.Sample($"rollouts/{name}.csv"), "--unit", "unit", "--time", "year", "--outcome", "y"];
}
