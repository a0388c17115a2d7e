namespace Fspda.IO;

/// <summary>Reads <see cref="PlanSearch.Neighbours"/> from a table in any format that holds a panel.</summary>
public static class NeighbourReader
{
    /// <summary>Each row's two names. A header, if the file has one, is the first pair.</summary>
    /// <exception cref="PanelException">The file cannot be read, or a row is not a pair.</exception>
    public static IReadOnlyList<(string Unit, string Neighbour)> Read(Input input)
    {
        ArgumentNullException.ThrowIfNull(input);
        var reading = new Reading(input.Name, new ReadOptions());
        return input.Read(bytes => PanelReader.Open(bytes, reading, table => Pairs(table, reading)), false).Content;
    }

    private static List<(string, string)> Pairs(Table table, Reading reading)
    {
        List<(string, string)> pairs = [];
        foreach (Block block in table.ReadBody(new ColumnPlan(labels: 2)))
        {
            for (int i = 0; i < block.End; i++)
            {
                var row = new Row(block, i);
                pairs.Add(row.Fields <= 2 && row.CountFilled() == 2 ? (row.Text(0), row.Text(1)) : throw reading.Error(
                    "bad-neighbours",
                    row.Line,
                    $"{Mention.Of("neighbours")} needs two names in each row, such as Lakeside,Upton. Give a unit a "
                    + "row for each of its neighbours."));
            }
        }

        return pairs.Count > 0 ? pairs : throw reading.Error("no-data", "there is no pair of neighbours in it.");
    }
}
