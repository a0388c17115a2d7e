using System.Globalization;
using ExcelDataReader;

namespace Fspda.IO;

/// <summary>Picks the sheet that the option names, or else the only visible one that holds a table.</summary>
internal static class SheetChoice
{
    /// <summary>Leaves the reader before that sheet's first row.</summary>
    public static void MoveTo(IExcelDataReader book, Reading reading)
    {
        List<string> names = [];
        List<int> tables = [];
        do
        {
            if (reading.WantedSheet is null && book.VisibleState is not ("hidden" or "veryhidden")
                && HoldsTable(book))
            {
                tables.Add(names.Count);
            }

            names.Add(book.Name ?? "");
        }
        while (book.NextResult());

        string? given = reading.WantedSheet;
        int chosen = given is not null ? Named(given, names, reading) : Only(tables, names, reading);
        book.Reset();
        for (int sheet = 0; sheet < chosen; sheet++)
        {
            book.NextResult();
        }

        reading.Sheet = names[chosen];
    }

    private static int Named(string given, List<string> names, Reading reading)
    {
        bool isNumber = int.TryParse(given, NumberStyles.None, CultureInfo.InvariantCulture, out int number);
        return isNumber && number >= 1 && number <= names.Count && !names.Contains(given)
            ? number - 1
            : reading.Index(names, "sheet").Find(given, "sheet");
    }

    private static int Only(List<int> tables, List<string> names, Reading reading)
    {
        if (tables.Count == 1 || names.Count == 1)
        {
            return tables.FirstOrDefault();
        }

        string[] choices = [.. tables.Count == 0 ? names : tables.Select(sheet => names[sheet])];
        string problem = tables.Count == 0
            ? "no sheet seems to hold a table of numbers"
            : "several sheets hold a table";
        string remedies = Phrase.List(choices.Select(name => Mention.Remedy("sheet", name)), choices.Length, "or");
        throw reading.Error("sheet-needed", $"{problem}. Name the one to read: {remedies}.");
    }

    /// <summary>Whether three of the first rows have a number with something beside it.</summary>
    private static bool HoldsTable(IExcelDataReader book)
    {
        int found = 0;
        for (int row = 0; row < 500 && found < 3 && book.Read(); row++)
        {
            IEnumerable<object?> values = Enumerable.Range(0, book.FieldCount).Select(book.GetValue);
            var cells = new HeadRow(row, [.. values.Select(value => Workbook.FieldOf(value).ToString())]);
            found += cells.Numbers > 0 && cells.Filled > 1 ? 1 : 0;
        }

        return found == 3;
    }
}
