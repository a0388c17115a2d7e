using System.IO.Compression;
using System.Xml.Linq;

namespace Fspda.IO.Tests;

public class WorkbookCellTests
{
    private const string Seven = "<v>7</v>";
    private static readonly object[][] Wide = [["year", "A", "B"], [2001, 1, 2], [2002, 3, 7], [2003, 5, 6]];

    [Theory]
    [InlineData(31)]
    [InlineData(57)]
    [InlineData(71)]
    [InlineData(81)]
    public void Built_in_asian_formats_are_dates_in_both_date_systems(int format)
    {
        object[][] rows = [["day", "A"], [new DateTime(2020, 1, 1), 1], [new DateTime(2020, 1, 2), 2]];
        byte[] file = Book(rows, "numFmtId=\"14\"", $"numFmtId=\"{format}\"");
        Assert.Equal("2020-01-01 2020-01-02", Files.Read(file).ShowPeriods());
        file = Edit(file, "<sheets>", "<workbookPr date1904=\"1\"/><sheets>");
        Assert.Equal("2024-01-02 2024-01-03", Files.Read(file).ShowPeriods());
    }

    [Fact]
    public void A_merged_cell_holds_for_its_rows_and_columns_but_a_title_stays_one()
    {
        object[][] rows = [["Sales"], ["year", "A", "B"], [2001, 1, 2], [2002, null, 4], [2003, 5], ["A note"]];
        byte[] file = Book(rows, "</sheetData>", Merged("A1:C1", "B3:B4", "B5:C5", "A6:C6"));
        Assert.Equal("2001 2002 2003 | A: 1 1 5 | B: 2 4 5", Files.Read(file).Show());
    }

    [Fact]
    public void A_column_that_is_only_merged_to_be_wide_is_one_unit()
    {
        byte[] file = Book(
            [["year", "A", null, "B"], [2001, 1, null, 2], [2002, 3, null, 4]],
            "</sheetData>",
            Merged("B1:C1", "B2:C2", "B3:C3"));
        Assert.Equal("2001 2002 | A: 1 3 | B: 2 4", Files.Read(file).Show());
    }

    [Theory]
    [InlineData("><f>1+6</f>", "uncomputed-formulas")]
    [InlineData("><f>1+6</f><v/>", "uncomputed-formulas")]
    [InlineData(" t=\"e\"><f>1/0</f><v>#DIV/0!</v>", "error-cells")]
    public void A_lost_value_is_a_gap_whose_cell_is_named(string cell, string code)
    {
        Panel panel = Files.Read(Book(Wide, ">" + Seven, cell));
        Assert.Equal(("2001 2002 2003 | A: 1 3 5 | B: 2 NaN 6", code), (panel.Show(), panel.Codes()));
        Assert.Contains("cell C3", panel.Warnings[0].Message);
    }

    [Fact]
    public void A_stored_zero_is_no_value_only_if_the_workbook_awaits_calculation()
    {
        byte[] file = Book(Wide, Seven, "<f>1+6</f><v>0</v>");
        Assert.Equal("", Files.Read(file).Codes());
        file = Edit(file, "</sheets>", "</sheets><calcPr fullCalcOnLoad=\"1\"/>");
        Assert.Equal("uncomputed-formulas", Files.Read(file).Codes());
    }

    [Fact]
    public void A_column_of_formulas_without_values_is_refused_only_when_it_is_used()
    {
        byte[] file = Book([["unit", "time", "y", "z"], ["a", 2001, 1, 7], ["a", 2002, 2, 7]], Seven, "<f>1+6</f>");
        Assert.Equal("", Files.Read(file, Files.Long).Codes());
        Assert.Contains("cell D2 and 1 other. Open", Files.Error(file, Files.Long with { Outcome = "z" }));
    }

    [Fact]
    public void A_second_date_column_is_no_unit()
    {
        DateTime[] days = [new(2020, 1, 1), new(2020, 1, 2)];
        byte[] book = WorkbookWriter.Write(("s", [["day", "A", "sent"], [days[0], 1, days[0]], [days[1], 2, days[1]]]));
        byte[] parquet = new ParquetTable().Required("day", days).Required("A", [1, 2]).Required("sent", days).Write();
        Assert.All([Files.Read(book), Files.Read(parquet)], panel =>
            Assert.Equal(("2020-01-01 2020-01-02 | A: 1 2", "ignored-columns"), (panel.Show(), panel.Codes())));
    }

    private static string Merged(params string[] ranges) =>
        $"</sheetData><mergeCells>{string.Concat(ranges.Select(at => $"<mergeCell ref=\"{at}\"/>"))}</mergeCells>";

    private static byte[] Book(object[][] rows, string old, string text) =>
        Edit(WorkbookWriter.Write(("s", rows)), old, text);

    private static byte[] Edit(byte[] file, string old, string text)
    {
        using var archive = new ZipArchive(new MemoryStream(file));
        XElement Edited(ZipArchiveEntry entry) =>
            XElement.Parse(XElement.Load(entry.Open()).ToString(SaveOptions.DisableFormatting).Replace(old, text));
        return WorkbookWriter.Zip([.. archive.Entries.Select(entry => (entry.FullName, Edited(entry)))]);
    }
}
