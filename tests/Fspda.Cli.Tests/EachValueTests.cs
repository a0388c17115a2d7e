using System.Text.Json;
using static System.FormattableString;

namespace Fspda.Cli.Tests;

/// <summary>On made-up products in 8 shops and 40 weeks. From week 33 on, s0 sells more of p0 and less of p1.</summary>
public class EachValueTests
{
    private static readonly string[] Columns = ["--unit", "shop", "--time", "week", "--outcome", "sales"];
    private static readonly string[] Design = [.. Columns, "--treated", "s0", "--start", "33"];
    private static readonly string[] Each = [.. Design, "--each", "product"];

    [Theory]
    [InlineData("fit", "--treated", "s0", "--start", "33")]
    [InlineData("fit", "--treated", "s0", "s1", "--start", "33", "--denominator", "visits", "--aggregate", "sum")]
    [InlineData("staggered", "--starts", "s0=33", "s1=30", "--method", "imputation")]
    public void Each_value_equals_the_run_that_keeps_only_its_rows(string command, params string[] design)
    {
        // The last product came later, and one shop does not stock it.
        string file = Products(3, row => row.Product < 2 || row is { Week: > 5, Shop: not 4 });

        Outcome run = Outcome.Piped(file, [command, "-", .. Columns, .. design, "--each", "product", "--json"]);

        OutputSchema.AssertValid(run.Output);
        Assert.Equal(command, run.Json.GetProperty("command").GetString());
        Assert.All(run.Select("results[*]"), row =>
        {
            string filter = $"product={row.GetProperty("value")}";
            Outcome alone = Outcome.Piped(file, [command, "-", .. Columns, .. design, "--where", filter, "--json"]);
            Assert.Equal(alone.Number("effect.average"), row.GetProperty("effect").GetDouble());
            Assert.Equal(alone.Number("effect.total"), row.GetProperty("total").GetDouble());
            Assert.Equal(alone.Number("inference.leading.lower"), row.GetProperty("lower").GetDouble());
        });
    }

    [Fact]
    public void Verdicts_follow_the_q_values_on_any_number_of_threads()
    {
        Outcome run = Fit(Products(12), "--threads", "1");

        // The definition, term by term: the least of p·n/rank over this p-value and every larger one.
        double[] p = [.. run.Select("results[*].p_value").Select(one => one.GetDouble())];
        Near.Equal(
            p.Select(own => p.Where(other => other >= own).Min(other => other * 12 / p.Count(one => one <= other))),
            run.Select("results[*].q_value").Select(one => one.GetDouble()));
        Assert.Equal(["increase", "decrease", .. Enumerable.Repeat("inconclusive", 10)], Texts(run, "verdict"));
        Assert.Equal(run.Output, Fit(Products(12), "--threads", "3").Output);
    }

    [Fact]
    public void A_value_that_cannot_be_analysed_is_listed_with_the_reason_and_stops_nothing()
    {
        string file = Products(6, row => (row.Product, row.Shop) is not ((2, 0) or (5, 7)))
            + "p3,s1,7,1,1\np4,s1,41,oops,1\n,s1,7,1,1\nSource: made up\n";
        int lines = file.Count(letter => letter == '\n');

        Outcome run = Fit(file, "--exclude", "s7");

        OutputSchema.AssertValid(run.Output);
        Assert.Equal([null, null, "missing-values", "duplicate-row", "bad-number", null], Texts(run, "error_code"));
        Assert.Contains($"line {lines - 2}, column \"sales\"", Texts(run, "reason")[4]);
        Assert.Equal(JsonValueKind.Null, run.Select("results[2].q_value")[0].ValueKind);
        Assert.Contains("[skipped-values]", run.Errors);
        Assert.Contains("1 row with nothing in the column \"product\"", run.Errors);
    }

    [Fact]
    public void It_is_an_error_if_no_value_can_be_analysed() =>
        Fit(Products(2), "--exclude", "s77").Fails(1, "no value of \"product\"", "\"s77\"");

    [Fact]
    public void The_decimal_mark_is_the_whole_files()
    {
        string file = Products(2).Replace(',', ';').Replace('.', ',');
        string thousands = string.Join('\n', file.Split('\n').Select(line =>
            line.Split(';') is ["p1", var shop, var week, var sold, _] ? $"p1;{shop};{week};1.0{sold[..2]};1" : line));

        Assert.InRange(Fit(thousands).Number("results[1].effect"), -6, -2);
    }

    [Fact]
    public void Two_hundred_products_give_one_table_one_figure_and_a_small_report_and_run_again()
    {
        using var folder = new ScratchFolder();
        string data = folder.Write("data.csv", Products(200).Replace("p0,", "<b>p0,") + "p199,s1,7,1,1\n");
        string[] outputs = ["--report", folder["r.html"], "--figures", folder["figures"], "--csv", folder["r.csv"]];
        string[] more = ["--tables", folder["t"], "--save", folder["s.json"]];

        Outcome run = Outcome.Of(["fit", data, .. Each, .. outputs, .. more]);

        Assert.Contains("Of the 199 values tested", run.Output);
        Assert.Contains("and 64002)", File.ReadAllText(folder["r.csv"]));
        Assert.Equal(201, File.ReadAllLines(folder["r.csv"]).Length);
        Assert.Equal(File.ReadLines(folder["r.csv"]).First(), File.ReadLines(folder["t/results.csv"]).First());
        Assert.Equal("values.svg", Path.GetFileName(Assert.Single(Directory.GetFiles(folder["figures"]))));
        string report = File.ReadAllText(folder["r.html"]);
        Assert.InRange(report.Length, 10_000, 200_000);
        Assert.Contains("&lt;b&gt;p0", report);
        Assert.DoesNotContain("<b>p0", report);
        Assert.Equal(0, Outcome.Of("run", folder["s.json"], "--check").Code);
    }

    [Theory]
    [InlineData("--spend", "5")]
    [InlineData("--conformal")]
    [InlineData("--outcome", "visits")]
    public void What_does_not_go_with_it_is_refused_by_name(params string[] words) =>
        Fit(Products(2), words).Fails(2, "--each", words[0]);

    [Fact]
    public void It_needs_a_column_of_its_own_in_a_long_file_and_a_command_that_takes_it()
    {
        Outcome.Piped(Products(2), ["fit", "-", .. Design, "--each", "shop"]).Fails(2, "--each", "two roles");
        Outcome.Of(["fit", .. Outcome.Regions, "--each", "product"]).Fails(1, "--each needs a long file");
        Outcome.Piped(Products(2), ["placebo", "-", .. Each]).Fails(2, "--each", "fit and staggered");
    }

    private static Outcome Fit(string file, params string[] words) =>
        Outcome.Piped(file, ["fit", "-", .. Each, .. words, "--json"]);

    private static string[] Texts(Outcome run, string member) =>
        [.. run.Select($"results[*].{member}").Select(one => one.GetString())];

    private static string Products(int count, Func<(int Product, int Shop, int Week), bool> keeps = null)
    {
        var random = new Random(1);
        return "product,shop,week,sales,visits\n" + string.Concat(
            from week in Enumerable.Range(1, 40)
            from product in Enumerable.Range(0, count)
            let market = 50 + (10 * random.NextDouble())
            from shop in Enumerable.Range(0, 8)
            let lift = shop > 0 || week < 33 || product > 1 ? 0 : 4 - (8 * product)
            let sales = market + shop + random.NextDouble() + lift
            where keeps?.Invoke((product, shop, week)) ?? true
            select Invariant($"p{product},s{shop},{week},{sales:F2},{100 + shop + (week % 3)}\n"));
    }
}
