using System.Globalization;
using System.IO.Compression;
using System.Xml;

namespace Fspda.IO;

/// <summary>Reads what ExcelDataReader does not tell of an xlsx file. The stream is left where it was.</summary>
internal static class WorkbookXml
{
    /// <summary>The cells, counted from 0, whose formulas were never worked out.</summary>
    public static HashSet<(int Row, int Column)> Uncomputed(Stream stream, string sheet)
    {
        string? id = Attributes(stream, "workbook.xml", "sheet", tag => tag["name"] == sheet ? Id(tag) : null)
            .FirstOrDefault();
        string? Target(XmlReader tag) => tag["Id"] == id ? tag["Target"] : null;
        string? part = Attributes(stream, "workbook.xml.rels", "Relationship", Target).FirstOrDefault();
        HashSet<(int, int)> empty = [];
        HashSet<(int, int)> zeros = [];
        bool hasResults = false;
        (int row, int column) = (-1, -1);
        Visit(stream, part?.TrimStart('.', '/') ?? sheet, tag =>
        {
            if (tag.LocalName == "row")
            {
                row = int.TryParse(tag["r"], CultureInfo.InvariantCulture, out int number) ? number - 1 : row + 1;
                column = -1;
            }
            else if (tag.LocalName == "c")
            {
                column = tag["r"] is string name ? ColumnOf(name) : column + 1;
                if (Result(tag) is string result)
                {
                    hasResults |= result is not ("" or "0");
                    (result == "" ? empty : result == "0" ? zeros : null)?.Add((row, column));
                }
            }
        });

        // Some libraries store 0 for every formula, and ask the spreadsheet to work them out on opening.
        if (!hasResults && Attributes(stream, "workbook.xml", "calcPr", tag => tag["fullCalcOnLoad"]).Exists(IsTrue))
        {
            empty.UnionWith(zeros);
        }

        return empty;
    }

    private static bool IsTrue(string value) => value is "1" or "true";

    private static int ColumnOf(string cell) =>
        cell.TakeWhile(char.IsAsciiLetter).Aggregate(0, (number, letter) => (26 * number) + (letter & 31)) - 1;

    /// <summary>A cell's stored result, which is empty if it lacks one, or null if it has no formula.</summary>
    private static string? Result(XmlReader cell)
    {
        bool isText = cell["t"] is "str" or "inlineStr";
        (bool isFormula, string result, string inside) = (false, "", "");
        for (int depth = cell.Depth; (cell.Depth > depth || !cell.IsEmptyElement) && cell.Read() && cell.Depth > depth;)
        {
            if (cell.NodeType == XmlNodeType.Element)
            {
                inside = cell.LocalName;
                isFormula |= inside == "f";

                // Empty text is a result too.
                result = isText && inside is "v" or "is" ? "text" : result;
            }
            else if (isFormula && inside == "v" && cell.NodeType == XmlNodeType.Text)
            {
                result = cell.Value;
            }
        }

        return isFormula ? result : null;
    }

    /// <summary>The namespace of a sheet's id differs between strict and ordinary files.</summary>
    private static string? Id(XmlReader tag)
    {
        while (tag.MoveToNextAttribute())
        {
            if (tag.LocalName == "id")
            {
                return tag.Value;
            }
        }

        return null;
    }

    private static List<string> Attributes(Stream stream, string part, string element, Func<XmlReader, string?> pick)
    {
        List<string> found = [];
        Visit(stream, part, tag =>
        {
            if (tag.LocalName == element && pick(tag) is string value)
            {
                found.Add(value);
            }
        });
        return found;
    }

    private static void Visit(Stream stream, string part, Action<XmlReader> visit)
    {
        long position = stream.Position;
        using (var archive = new ZipArchive(stream, ZipArchiveMode.Read, leaveOpen: true))
        {
            using Stream? bytes = archive.Entries.FirstOrDefault(entry =>
                entry.FullName.Replace('\\', '/').EndsWith(part, StringComparison.OrdinalIgnoreCase))?.Open();
            using XmlReader? xml = bytes is null ? null : XmlReader.Create(bytes);
            while (xml is not null && xml.Read())
            {
                if (xml.NodeType == XmlNodeType.Element)
                {
                    visit(xml);
                }
            }
        }

        stream.Position = position;
    }
}
