namespace Fspda.IO;

/// <summary>Reads a file a second time, for what its first rows do not show. A pipe cannot be.</summary>
internal static class Rereading
{
    private const int MostRows = 2000;

    /// <summary>Those of some columns that hold more than one value; null if the file cannot tell.</summary>
    public static int[]? Varying(Columns columns, int[] kept, Reading reading)
    {
        string[] first = Array.ConvertAll(kept, column => columns.Sample(column)[0]);
        bool[] varies = new bool[kept.Length];
        bool isRead = Visit(columns, kept, reading, row =>
        {
            for (int slot = 0; slot < kept.Length && row.Fields >= columns.Count; slot++)
            {
                varies[slot] |= Cell.IsText(row[slot]) && row.Text(slot) != first[slot];
            }
        });
        return isRead ? [.. kept.Where((_, slot) => varies[slot])] : null;
    }

    /// <summary>The rows on two lines, and the later ones with the first's unit and period, in some columns.</summary>
    public static List<HeadRow> Twins(Columns columns, int[] keys, int[] others, int first, int second, Reading reading)
    {
        int[] kept = [.. keys, .. others];
        List<HeadRow> found = [];
        bool IsTwin(Row row)
        {
            bool isTwin = found.Count is > 0 and < MostRows;
            for (int slot = 0; isTwin && slot < keys.Length; slot++)
            {
                isTwin = row.Text(slot) == found[0][keys[slot]];
            }

            return isTwin;
        }

        Visit(columns, kept, reading, row =>
        {
            if (row.Line == first || row.Line == second || IsTwin(row))
            {
                string[] cells = [.. Enumerable.Repeat("", columns.Count)];
                for (int slot = 0; slot < kept.Length; slot++)
                {
                    cells[kept[slot]] = row.Text(slot);
                }

                found.Add(new HeadRow(row.Line, cells));
            }
        });
        return found;
    }

    private static bool Visit(Columns columns, int[] kept, Reading reading, Action<Row> visit)
    {
        if (columns.Source is not (Stream stream, long start))
        {
            return false;
        }

        // The first reading may go on afterwards, and keeps its own warnings.
        long position = stream.Position;
        var again = new Reading(reading.Name, reading.Options with { Where = [], Aggregate = null, Per = null })
        {
            Layout = Layout.Long,
        };
        try
        {
            stream.Position = start;
            using Table table = Formats.Open(stream, again);
            foreach (Block block in table.ReadBody(new ColumnPlan(columns, kept, [])))
            {
                for (int index = block.Start; index < block.End; index++)
                {
                    visit(new Row(block, index));
                }
            }

            return true;
        }
        catch (PanelException)
        {
            // The fault at hand is reported without the advice.
            return false;
        }
        finally
        {
            stream.Position = position;
        }
    }
}
