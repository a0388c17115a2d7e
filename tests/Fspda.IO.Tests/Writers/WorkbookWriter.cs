using System.IO.Compression;
using System.Xml.Linq;

namespace Fspda.IO.Tests;

/// <summary>Writes the least that makes an xlsx file. A cell is a string, a double, a date or null.</summary>
internal static class WorkbookWriter
{
    private static readonly XNamespace Main = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
    private static readonly XNamespace Links = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private static readonly XNamespace Package = "http://schemas.openxmlformats.org/package/2006/relationships";

    public static byte[] Write(params (string Name, object[][] Rows)[] sheets)
    {
        IEnumerable<XElement> names = sheets.Select((sheet, i) =>
            Element("sheet", Set("name", sheet.Name), Set("sheetId", i + 1), Set(Links + "id", $"s{i}")));
        IEnumerable<XElement> links = sheets.Select((_, i) => Link($"s{i}", "worksheet", $"worksheets/{i}.xml"))
            .Append(Link("t", "styles", "styles.xml"));

        // Style 1 has the built-in number format 14, a date.
        XElement styles = Element("cellXfs", Element("xf", Set("numFmtId", 0)), Element("xf", Set("numFmtId", 14)));
        return Zip(
        [
            ("xl/workbook.xml", Element("workbook", Element("sheets", names))),
            ("xl/_rels/workbook.xml.rels", new XElement(Package + "Relationships", links)),
            ("xl/styles.xml", Element("styleSheet", styles)),
            .. sheets.Select((sheet, i) => ($"xl/worksheets/{i}.xml", Sheet(sheet.Rows))),
        ]);
    }

    public static byte[] Zip((string Name, XElement Content)[] entries)
    {
        var bytes = new MemoryStream();
        using (var archive = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            foreach ((string name, XElement content) in entries)
            {
                ZipArchiveEntry entry = archive.CreateEntry(name);
                entry.LastWriteTime = new DateTime(2020, 1, 1);
                using Stream stream = entry.Open();
                content.Save(stream, SaveOptions.DisableFormatting);
            }
        }

        return bytes.ToArray();
    }

    private static XElement Link(string id, string type, string target) =>
        new(Package + "Relationship", Set("Id", id), Set("Type", $"{Links}/{type}"), Set("Target", target));

    private static XElement Sheet(object[][] rows) => Element("worksheet", Element("sheetData", rows.Select(Row)));

    private static XElement Row(object[] cells, int r) =>
        Element("row", Set("r", r + 1), cells.Select((cell, c) => Cell(cell, Set("r", $"{Letters(c)}{r + 1}"))));

    private static string Letters(int column) =>
        (column < 26 ? "" : Letters((column / 26) - 1)) + (char)('A' + (column % 26));

    private static XElement Cell(object cell, XAttribute place) => cell switch
    {
        null or double.NaN => null,
        string text => Element("c", place, Set("t", "inlineStr"), Element("is", Element("t", text))),
        DateTime date => Element("c", place, Set("s", 1), Element("v", date.ToOADate())),
        _ => Element("c", place, Element("v", cell)),
    };

    private static XElement Element(string name, params object[] content) => new(Main + name, content);

    private static XAttribute Set(XName name, object value) => new(name, value);
}
