namespace Fspda.IO.Tests;

public class InspectionTests
{
    [Fact]
    public void An_inspection_tells_the_decisions_and_the_gaps()
    {
        byte[] file = Files.Bytes("Sales / year;a;b / 2001;1,5;2 / 2003;NA;3 / 2007;4;5");
        Inspection found = PanelReader.Inspect(new MemoryStream(file), "f");
        Assert.Equal(("semicolon", "comma", Layout.Wide), (found.Separator, found.DecimalMark, found.Layout));
        Assert.Equal((2, 1, 2.0, 1L), (found.HeaderRow, found.SkippedRows, found.Step, found.Gaps));
        Assert.Equal("2005", Assert.Single(found.AbsentPeriods).ToString());
        Assert.Equal("2003", Assert.Single(found.Units[0].GapRuns).ToString());
        Assert.Equal("absent-periods", Assert.Single(found.Warnings).Code);
        Assert.Equal("year", found.Preview.Proposed.Time);
    }

    [Fact]
    public void A_file_that_does_not_read_has_a_preview_and_a_proposal()
    {
        FilePreview preview = Preview("state,year,y / a,2001,1 / a,2002,2 / b,2001,3 / b,2002,4");
        Assert.Equal(Layout.Long, preview.Layout);
        Assert.Equal(("state", "year", "y"), (preview.Proposed.Unit, preview.Proposed.Time, preview.Proposed.Outcome));
        Assert.Equal(
            [ColumnContent.Text, ColumnContent.Periods, ColumnContent.Numbers],
            preview.Columns.Select(column => column.Content));
        Assert.Equal(["b", "2002", "4"], preview.Rows[^1]);
    }

    [Fact]
    public void A_preview_picks_no_layout_where_two_fit() =>
        Assert.Null(Preview("k,2001,2002,2003 / 1,5,6,1 / 2,8,9,7 / 3,1,1,2").Layout);

    private static FilePreview Preview(string text) => PanelReader.Preview(new MemoryStream(Files.Bytes(text)), "f");
}
