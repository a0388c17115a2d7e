namespace Fspda.IO;

/// <summary>A data frame, matrix or time series as rows, with its row names or times as a first column.</summary>
internal sealed class RTable(RValue table, Reading reading)
{
    private readonly RColumns reader = new(new RDates([RDates.IndexOf(table), .. table.Items], reading));
    private readonly List<(string Name, Func<int, Field> Cells)> columns = [];

    public static bool IsTable(RValue value) =>
        value.Is("data.frame") || (value.IsVector && value["dim"].Length == 2);

    /// <summary>Makes the table. No file can fill more cells than it may have bytes, except with sequences.</summary>
    public TypedTable Open(RStream file, long fileBytes)
    {
        bool isFrame = table.Is("data.frame");
        RValue rowNames = isFrame ? table["row.names"] : table["dimnames"].Element(0);

        // A data frame's automatic row names are stored as NA and their count.
        bool isCounted = rowNames is { Length: 2, Numbers: not null } && double.IsNaN(rowNames.Number(0));
        double height = !isFrame ? table["dim"].Number(0) : isCounted ? Math.Abs(rowNames.Number(1)) : rowNames.Length;
        double width = isFrame ? table.Items.Count : table["dim"].Number(1);
        if (!(height >= 0 && width >= 0) || (!isFrame && (long)height * (long)width != table.Length))
        {
            throw file.Damaged("a table's size does not match its content");
        }

        reading.CheckUnits((long)width - 100);
        reading.CheckCells((long)(height * Math.Max(1, width - 2)));
        GzipSource.CheckUnpacked((long)(height * Math.Max(1, width)), fileBytes, reading);
        int rows = (int)height;
        AddRowLabels(isCounted ? RValue.Nothing : rowNames, rows, isFrame);
        if (isFrame)
        {
            AddFrame(rows);
        }
        else
        {
            AddMatrix(rows, (int)width);
        }

        string[] names = [.. columns.Select(column => TextEncoding.Trim(column.Name))];
        return new TypedTable(Rows(rows), names, reading) { DeclaredRows = rows };
    }

    private void AddRowLabels(RValue names, int rows, bool isFrame)
    {
        RValue span = table["tsp"];
        if (span.Length == 3)
        {
            columns.Add(("time", row => RDates.InYear(span.Number(0) + (row / span.Number(2)), span.Number(2))));
        }
        else if (table.Is("zoo") && table["index"].Rows == rows)
        {
            columns.Add(("time", reader.Cells(RDates.IndexOf(table), "time")));
        }
        else if (names.IsVector && names.Length == rows && (!isFrame || AreLabels(names)))
        {
            string name = table["dimnames"]["names"].Text(0) is [_, ..] given ? given : "row";
            columns.Add((name, reader.Cells(names, name)));
        }
    }

    /// <summary>
    /// Whole numbers are what taking some rows of a data frame leaves as row names. They count only where they could
    /// be years and the first column has fractions, so that it holds neither the periods nor the units.
    /// </summary>
    private bool AreLabels(RValue names)
    {
        IEnumerable<int> rows = Enumerable.Range(0, names.Length);
        RValue first = table.Element(0);
        int? Whole(int row) => int.TryParse(names.Text(row), out int number) ? number : null;
        return rows.Any(row => Whole(row) is null)
            || (rows.All(row => Whole(row) is >= 1500 and <= 2200)
                && first["class"].Length == 0
                && (names.Texts is not null || rows.Any(row => first.Number(row) % 1 is > 0 or < 0)));
    }

    private void AddFrame(int rows)
    {
        RValue names = table["names"];
        for (int i = 0; i < table.Items.Count; i++)
        {
            (RValue column, string name) = (table.Items[i], TextEncoding.Trim(names.Text(i) ?? ""));
            columns.Add((name, column.Rows == rows ? reader.Cells(column, name) : RColumns.Unreadable));
        }
    }

    private void AddMatrix(int rows, int width)
    {
        Func<int, Field> cells = reader.Cells(table, "");
        RValue names = table["dimnames"].Element(1);
        foreach (int column in Enumerable.Range(0, width))
        {
            columns.Add((names.Text(column) ?? $"V{column + 1}", row => cells((column * rows) + row)));
        }
    }

    private IEnumerable<Field[]> Rows(int rows)
    {
        var fields = new Field[columns.Count];
        for (int row = 0; row < rows; row++)
        {
            for (int column = 0; column < fields.Length; column++)
            {
                fields[column] = columns[column].Cells(row);
            }

            yield return fields;
        }
    }
}
