using System.Globalization;

namespace Fspda.IO;

/// <summary>An .rds file, which holds one object, or a workspace of named ones. One table in it is read.</summary>
internal static class RFile
{
    public static bool Starts(ReadOnlySpan<byte> start) =>
        start.StartsWith("X\n\0\0"u8) || start.StartsWith("RDX2\nX\n"u8) || start.StartsWith("RDX3\nX\n"u8);

    public static Table Open(Stream stream, Reading reading)
    {
        reading.Format = "r";
        var file = new RStream(new BufferedStream(stream, 1 << 16), reading);
        file.ReadHeader();
        List<(string Name, RValue Table)> tables = [];
        Collect(new RParser(file, reading).Read(depth: 0), "", tables);
        file.ReportEncoding();
        (string name, RValue table) = tables[Choose([.. tables.Select(found => found.Name)], reading)];
        reading.Sheet = name.Length == 0 ? reading.Sheet : name;
        return new RTable(table, reading).Open(file, stream.Length);
    }

    /// <summary>A table within lists is named as in R: results$sales. Longer paths than anyone types are cut.</summary>
    private static void Collect(RValue value, string path, List<(string, RValue)> tables)
    {
        const int LongestPath = 200;
        if (RTable.IsTable(value))
        {
            tables.Add((path, value));
            return;
        }

        RValue names = value["names"];
        for (int i = 0; i < value.Items.Count && path.Length < LongestPath; i++)
        {
            string? given = i < value.Tags.Count ? value.Tags[i] : names.Text(i);
            string name = given is { Length: > 0 and < LongestPath } ? given : $"{i + 1}";
            Collect(value.Items[i], path.Length == 0 ? name : $"{path}${name}", tables);
        }
    }

    private static int Choose(List<string> names, Reading reading)
    {
        if (names.Count == 0)
        {
            throw reading.Error("no-data", "the R file holds no data frame or matrix. Save the table as one of those.");
        }

        if (reading.WantedSheet is not string given)
        {
            IEnumerable<string> remedies = names.Take(20).Select(name => Mention.Remedy("sheet", name));
            return names.Count == 1 ? 0 : throw reading.Error(
                "sheet-needed",
                $"the R file holds {Phrase.Count(names.Count, "table")}. "
                + $"Name the one to read: {Phrase.List(remedies, conjunction: "or")}.");
        }

        if (names.Contains(given))
        {
            return names.IndexOf(given);
        }

        // A shell takes $ for its own, so the last part of a name will do.
        List<string> endings = names.FindAll(name => name.EndsWith($"${given}", StringComparison.Ordinal));
        bool isNumber = int.TryParse(given, NumberStyles.None, CultureInfo.InvariantCulture, out int number);
        return (endings, names) switch
        {
            _ when isNumber && number >= 1 && number <= names.Count => number - 1,
            ([string only], _) => names.IndexOf(only),
            (_, [""]) => throw reading.Error(
                "unknown-sheet", $"the R file holds one table, which has no name. Leave {Mention.Of("sheet")} out."),
            _ => reading.Index(names, "sheet").Find(given, "sheet"),
        };
    }
}
