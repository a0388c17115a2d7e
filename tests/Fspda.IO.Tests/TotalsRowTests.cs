namespace Fspda.IO.Tests;

public class TotalsRowTests
{
    private const string LongRows = "2024-01-01,A,1 / 2024-01-02,A,2 / 2024-01-01,B,3 / 2024-01-02,B,4";
    private const string WideRows = "2024-01-01,1,3 / 2024-01-02,2,4";
    private const string Expected = "2024-01-01 2024-01-02 | A: 1 2 | B: 3 4";

    [Theory]
    [InlineData(",,10,Grand total")]
    [InlineData(",,10")]
    [InlineData(" --, --,10")]
    [InlineData("Totals,,10")]
    [InlineData(",Grand total,10")]
    [InlineData("Total: Account, --,10 / Total: Search, --,7 / Total: Display, --,3")]
    [InlineData("2024-01-01,Total: Account,4 / 2024-01-02,Total: Account,6")]
    [InlineData("2024-01-01, --,4 / 2024-01-02, --,6 /  --, --,10")]
    public void A_long_file_loses_its_totals_with_one_warning(string totals) =>
        AssertDropped("time,unit,y", LongRows, totals, Files.Long);

    [Theory]
    [InlineData(",3,7,Grand total")]
    [InlineData(",3,7")]
    [InlineData("--,3,7")]
    [InlineData("Total,3,7")]
    [InlineData("Total: Account,3,7 / Total: Search,3,7")]
    public void A_wide_file_loses_its_totals_with_one_warning(string totals) =>
        AssertDropped("Date,A,B", WideRows, totals, null);

    [Fact]
    public void Several_last_rows_without_a_date_are_not_taken_for_totals() =>
        Assert.Contains("line 4", Files.Error($"Date,A,B / {WideRows} / ,3,5 / ,4,6"));

    [Fact]
    public void A_row_that_names_its_unit_and_lacks_its_date_is_no_total() =>
        Assert.Contains("line 6", Files.Error($"time,unit,y / {LongRows} / ,B,5", Files.Long));

    private static void AssertDropped(string header, string rows, string totals, ReadOptions options)
    {
        foreach (string body in (string[])[$"{totals} / {rows}", $"{rows} / {totals}", $"{totals} / {rows} / {totals}"])
        {
            Panel panel = Files.Read($"{header} / {body}", options);
            Assert.Equal((Expected, "totals-row"), (panel.Show(), panel.Codes()));
        }
    }
}
