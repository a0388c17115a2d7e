using System.Xml.Linq;

namespace Fspda.IO.Tests;

public class WorkbookTests
{
    private static readonly object[][] Notes = [["Made up"], ["Edition", 2.0]];

    [Fact]
    public void The_only_sheet_with_a_table_is_read() => Assert.Equal(
        "2001 2002 2003 | 101: 1 2 3 | B: 1.234 NaN 1234.5",
        Files.Read(WorkbookWriter.Write(("Notes", Notes), ("Data", Table(1)))).Show());

    [Theory]
    [InlineData("two", 7)]
    [InlineData("1", 1)]
    public void Of_two_tables_one_must_be_named(string sheet, double first)
    {
        byte[] book = WorkbookWriter.Write(("One", Table(1)), ("Two", Table(7)));
        Assert.Contains("hold a table. Name the one to read: --sheet One or --sheet Two.", Files.Error(book));
        Assert.Contains("Did you mean --sheet Two?", Files.Error(book, new() { Sheet = "Tow" }));
        Assert.Equal(first, Files.Read(book, new() { Sheet = sheet })["101"][0]);
    }

    [Fact]
    public void A_number_that_became_a_date_is_refused_with_its_sheet_and_row() => Assert.StartsWith(
        "f, sheet \"Data\", row 4, column \"101\": expected a number but found \"2020-05-01\"",
        Files.Error(WorkbookWriter.Write(("Data", Table(new DateTime(2020, 5, 1))))));

    [Fact]
    public void The_old_binary_format_is_read() => Assert.Equal(
        "2015-01 2015-02 2015-03 2015-04 | Côte Verte: 1.5 2.5 3.5 4.5 | 007: 10 NaN 30 40",
        PanelReader.Read(TestFiles.Sample("small.xls")).Show());

    [Fact]
    public void An_open_document_is_called_one() =>
        Assert.Contains("OpenDocument", Files.Error(WorkbookWriter.Zip([("content.xml", new XElement("a"))])));

    [Fact]
    public void A_workbook_that_unpacks_past_the_limit_is_refused()
    {
        byte[] book = WorkbookWriter.Write(("Data", [[new string('a', 2_000_000)]]));
        Assert.Contains("unpacks to more than", Files.Error(book, new() { Limits = new() { UnpackedBytes = 1000 } }));
    }

    private static object[][] Table(object first) =>
    [
        ["Sales"],
        [],
        [null, "Year", 101, "B"],
        [null, 2001, first, 1.234],
        [null, 2002, 2, "n/a"],
        [null, 2003, 3, "1.234,5"],
        [null, "Source: made up"],
    ];
}
