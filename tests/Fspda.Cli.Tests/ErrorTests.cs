using System.Text.Json;

namespace Fspda.Cli.Tests;

public sealed class ErrorTests : IDisposable
{
    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_missing_file_is_named() =>
        Outcome.Of("fit", folder["absent.csv"], "--treated", "a", "--start", "1").Fails(1, "absent.csv");

    [Theory]
    [InlineData("Lakesde", "2011", "no unit is named \"Lakesde\". Did you mean --treated Lakeside?")]
    [InlineData("Lakeside", "2031", "2020")]
    [InlineData("Lakeside", "1987", "at least 4 years before the start, 1987, but has 2")]
    public void A_wrong_unit_or_start_gets_the_way_out(string unit, string start, string message) =>
        Outcome.Of("fit", TestFiles.Sample("regions.csv"), "--treated", unit, "--start", start).Fails(1, message);

    [Theory]
    [InlineData("b,2003,13,0", "b,2003,13,0\nb,2003,14,0", "\"b\" has two rows for 2003 (lines 12 and 13)")]
    [InlineData("b,2003,13,0", "b,2003,12O5,0", "line 12, column \"y\": expected a number but found \"12O5\"")]
    [InlineData("a,2003,3,0", "a,2003,,0", "the treated unit \"a\" has no value in 2003")]
    [InlineData("a,2007,7,1", "a,2007,7,0", "switches on in 2006, off in 2007 and on again in 2008")]
    [InlineData("b,2003,13,0", "b,2003,-1,0", "needs positive values, but \"b\" is -1 in 2003")]
    [InlineData("a,2008,8,1", "a,2008,8,2", "holds only 0 and 1")]
    public void A_fault_in_the_data_is_placed_and_nothing_is_written(string row, string faulty, string message)
    {
        IEnumerable<string> rows =
            from unit in "ab"
            from t in Enumerable.Range(1, 8)
            select $"{unit},{2000 + t},{(unit == 'a' ? t : 10 + t)},{(unit == 'a' && t > 5 ? 1 : 0)}\n";
        string file = folder.Write("long.csv", $"unit,year,y,law\n{string.Concat(rows)}".Replace(row, faulty));

        Outcome.Of(
            "fit", file, "--unit", "unit", "--time", "year", "--outcome", "y", "--treatment", "law",
            "--transform", "log", "--csv", folder["out.csv"], "--figures", folder["figures"]).Fails(1, message);

        Assert.Equal([file], Directory.GetFileSystemEntries(folder.Root));
    }

    [Theory]
    [InlineData("--strat 3", "no option --strat. Did you mean --start?")]
    [InlineData("--exclude Lakeside --no-intercpt", "Did you mean --no-intercept?")]
    [InlineData("--size", "--size needs a value")]
    [InlineData("--size --json", "--size needs a value before --json")]
    [InlineData("--size two", "--size takes a whole number, but found \"two\"")]
    [InlineData("--size -1", "--size must be at least 0")]
    [InlineData("--size 2 --size 3", "--size takes one value")]
    [InlineData("--size 2 --criterion aic", "--criterion does not apply to a fixed --size")]
    [InlineData("--criterion bic --penalty 2", "--penalty does not apply")]
    [InlineData("--lambda 0.1", "--lambda does not apply to --method forward")]
    [InlineData("--level 95", "such as 0.95")]
    [InlineData("--level NaN", "--level must lie between 0 and 1")]
    [InlineData("--level 0,9", "a number with a decimal point")]
    [InlineData("--method magic", "--method takes forward, ensemble")]
    [InlineData("--threads 0", "--threads must be at least 1")]
    [InlineData("--treatment law", "not both")]
    [InlineData("--figure-format png", "needs --figures")]
    [InlineData("--json --csv -", "standard output")]
    [InlineData("--json out.json", "put > before")]
    [InlineData("--report out.pdf", "ends in .html")]
    [InlineData("--json Verte", "did not expect \"Verte\"")]
    public void Wrong_usage_exits_with_2(string words, string message) =>
        Outcome.Of(["fit", .. Outcome.Regions, .. words.Split(' ')]).Fails(2, message);

    [Theory]
    [InlineData("fitt", "Did you mean fit?")]
    [InlineData("fit", "needs FILE")]
    [InlineData("fit x.csv", "--treated UNIT and --start PERIOD")]
    [InlineData("fit x.csv --treated a", "--treated needs --start")]
    [InlineData("staggered x.csv", "--treatment COL")]
    [InlineData("compare x.csv --conformal", "It belongs to fit and placebo.")]
    [InlineData("power x.csv", "--horizon N")]
    [InlineData("simulate --replications 0", "--replications must be at least 1")]
    [InlineData("simulate --autocorrelation 1", "between -1 and 1")]
    [InlineData("simulate --design dense --printed-loadings", "do not apply to --design dense")]
    [InlineData("simulate --pre-periods 100000 --controls 100000", "cells in a panel")]
    public void An_incomplete_command_says_what_it_lacks(string words, string message) =>
        Outcome.Of(words.Split(' ')).Fails(2, message);

    [Theory]
    [InlineData("--treated Lakesde --start 2011", 1, "unknown-unit", "unit", "Lakesde")]
    [InlineData("--treated Lakeside --start 2011 --size -1", 2, "invalid-option", "option", "size")]
    [InlineData("--treated Lakeside --start 2011 --size two", 2, "usage", "option", "size")]
    [InlineData("--treated Lakeside --start 2011 --csv absent/x.csv", 2, "cannot-write", "option", "csv")]
    public void Under_json_the_last_line_is_the_error_as_data(
        string words, int exit, string code, string part, string value)
    {
        var outcome = Outcome.Of(["fit", TestFiles.Sample("regions.csv"), "--json", .. words.Split(' ')]);

        string[] lines = outcome.Errors.TrimEnd().Split('\n');
        JsonElement error = JsonSerializer.Deserialize<JsonElement>(lines[^1]).GetProperty("error");
        outcome.Fails(exit);
        Assert.Equal(lines[0], $"error: {error.GetProperty("message")}");
        Assert.Equal(code, error.GetProperty("code").GetString());
        Assert.Equal(value, error.GetProperty("place").GetProperty(part).GetString());
    }

    [Fact]
    public void A_terminal_escape_in_a_name_stays_text_in_an_error()
    {
        var outcome = Outcome.Of("fit", TestFiles.Sample("regions.csv"), "--treated", "a\e[2Jb\nc", "--start", "2011");

        outcome.Fails(1, "[2Jb");
        Assert.DoesNotContain('\e', outcome.Errors);
    }

    [Fact]
    public void An_interrupted_run_exits_with_130_and_writes_nothing()
    {
        var outcome = Outcome.Piped(
            "", ["placebo", .. Outcome.Regions, "--csv", folder["out.csv"]], new CancellationToken(canceled: true));

        Assert.Equal((130, ""), (outcome.Code, outcome.Output));
        Assert.Empty(Directory.GetFileSystemEntries(folder.Root));
    }
}
