using System.Globalization;
using Fspda.Designs;

namespace Fspda.IO.Tests;

/// <summary>From a column of a file to the starts. Units a, b and c have the 12 Mondays from 2024-01-01.</summary>
public class TreatmentColumnTests
{
    private static readonly ReadOptions Options = Files.Long with { Variables = ["d"] };
    private static readonly DateTime[] Weeks =
        [.. Enumerable.Range(0, 12).Select(t => new DateTime(2024, 1, 1).AddDays(7 * t))];

    [Theory]
    [InlineData("2024-02-26", "", "")]
    [InlineData("26feb2024", "0", "Inf")]
    [InlineData("2/26/24", "NA", "9999-12-31")]
    [InlineData("2024-W09", "2024-03-19", "2030")]
    [InlineData("20240226", "never", "9999")]
    public void A_start_is_read_in_any_spelling_and_so_is_never(string a, string b, string c) =>
        Assert.Equal("a 2024-02-26", Starts(Read(a, b, c)));

    [Theory]
    [InlineData("04/03/2024", "26/02/2024", "")]
    [InlineData("03/04/2024", "02/26/2024", "")]
    [InlineData("04/03/2024", "2024-02-26", "dmy")]
    public void Day_and_month_are_settled_by_the_column_or_the_option(string a, string b, string format) =>
        Assert.Equal("a 2024-03-04, b 2024-02-26", Starts(Read(a, b, "", format)));

    [Theory]
    [InlineData("04/03/2024", "the start \"04/03/2024\" in column \"d\" for \"a\" could be 2024-03-04 or 2024-04-03")]
    [InlineData("23432", "the start \"23432\" in column \"d\" for \"a\" is not a period of this panel")]
    [InlineData("2024", "covers 2024-01-01 to 2024-03-18. Give the first treated period")]
    [InlineData("2024-02-28", "Did you mean 2024-02-26 or 2024-03-04?")]
    public void A_start_in_doubt_is_refused(string a, string message) =>
        Assert.Contains(message, Error(Read(a, "", "")));

    // 26 February 2024 is 23,432 days after the start of 1960, and February 2024 is month 769.
    [Theory]
    [InlineData("%td", 23_432, 7, "a 2024-02-26")]
    [InlineData("%tm", 769, 1, "a 2024-02")]
    public void A_Stata_date_is_a_start_and_its_zero_is_never(string format, double start, double step, string expected)
    {
        byte[] file = new DtaWriter(118, false).Write(
        [
            new("unit", DtaType.Text, ["a", "a", "b", "b"]),
            new("time", DtaType.Long, [start - step, start, start - step, start], format),
            new("y", DtaType.Double, [1.0, 2.0, 3.0, 4.0]),
            new("d", DtaType.Long, [start, start, 0.0, 0.0], format),
        ]);
        Assert.Equal(expected, Starts(Files.Read(file, Options)));
    }

    [Fact]
    public void The_dates_of_Excel_and_Parquet_are_starts()
    {
        (DateTime first, DateTime second) = (Weeks[0], Weeks[1]);
        object[][] rows =
        [
            ["unit", "time", "y", "d"], ["a", first, 1.0, second], ["a", second, 2.0, second], ["b", first, 3.0, null],
        ];
        byte[] parquet = new ParquetTable()
            .Text("unit", ["a", "a", "b"])
            .Required("time", [first, second, first])
            .Required("y", [1, 2, 3])
            .Optional<DateTime>("d", [second, second, null])
            .Write();

        Assert.Equal("a 2024-01-08", Starts(Files.Read(WorkbookWriter.Write(("Data", rows)), Options)));
        Assert.Equal("a 2024-01-08", Starts(Files.Read(parquet, Options)));
    }

    [Fact]
    public void A_column_of_dates_is_no_covariate() => Assert.StartsWith(
        "f, line 2, column \"d\": expected a number",
        Assert.Throws<PanelException>(() => Read("2024-02-26", "", "").FindVariable("d")).Message);

    [Theory]
    [InlineData("2024-02-26", "2020-01-06", "lies before the first period, 2024-01-01")]
    [InlineData("0|0|0|0|0|0|0|0|1", "1", "is on from its first period, 2024-01-01")]
    public void A_unit_treated_throughout_is_skipped_and_is_no_control(string a, string b, string reason)
    {
        Panel panel = Read(a, b, "0");

        StaggeredResult result = Pda.Staggered(panel, [Intervention.FromColumn("d")]);

        Assert.Equal(("b", 1), (Assert.Single(result.Skipped).Unit, Assert.Single(result.Units).Data.Controls));
        Assert.Contains(reason, result.Skipped[0].Reason);
        Assert.Contains("leave it out with --exclude", Error(panel));
    }

    [Theory]
    [InlineData("0|0|0|0|0|0|||1", "0", true)]
    [InlineData("0|0|0||0|0|0|0|1", "0", false)]
    [InlineData("||||||||1", "", false)]
    public void Blanks_before_the_first_one_are_a_warning_where_zeros_are_written(string a, string others, bool warns)
    {
        FitResult fit = Pda.Fit(Read(a, others, others), Intervention.FromColumn("d"));

        Assert.Equal("2024-02-26", fit.Start.ToString());
        Assert.Equal(
            warns,
            fit.Warnings.Any(one => one.Code == "blank-flags" && one.Message.Contains("2024-02-12 to 2024-02-19")));
    }

    [Theory]
    [InlineData("1", "0", "0", "is on in every period for \"a\", so it says who was treated but not when")]
    [InlineData("0|0|1", "0|0|1", "0|0|1", "marks every unit as treated from 2024-01-15, so it says when but not who")]
    [InlineData("0|1", "0|1", "0|0|1", "keep the latest as controls with --to 2024-01-08")]
    public void A_flag_that_lacks_who_or_when_is_told_so(string a, string b, string c, string message) =>
        Assert.Contains(message, Error(Read(a, b, c)));

    /// <summary>A unit's cells are separated by bars, and the last one is repeated.</summary>
    private static Panel Read(string a, string b, string c, string format = "")
    {
        string pattern = format is "" ? "yyyy-MM-dd" : "dd/MM/yyyy";
        string Row(string[] cells, int unit, int t) =>
            $"{"abc"[unit]},{Weeks[t].ToString(pattern, CultureInfo.InvariantCulture)},"
            + $"{(10 * t) + (t * t * (unit + 1) % 7)},{cells[Math.Min(t, cells.Length - 1)]}\n";
        IEnumerable<string> rows =
            new[] { a, b, c }.SelectMany((cells, unit) => Weeks.Select((_, t) => Row(cells.Split('|'), unit, t)));
        ReadOptions options = format is "" ? Options : Options with { DateFormat = format };
        return Files.Read("unit,time,y,d\n" + string.Concat(rows), options);
    }

    private static string Starts(Panel panel) => string.Join(
        ", ",
        TreatmentColumn.Read(panel, "d", new FitOptions(), pools: false)
            .Select(one => $"{one.Names(panel)[0]} {panel.Periods[one.Start.Value]}"));

    private static string Error(Panel panel) =>
        Assert.Throws<PanelException>(() => Pda.Fit(panel, Intervention.FromColumn("d"))).Describe(Files.AsFlag);
}
