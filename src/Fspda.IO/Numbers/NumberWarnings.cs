namespace Fspda.IO;

/// <summary>Warns of what was assumed or dropped in reading numbers.</summary>
internal static class NumberWarnings
{
    public static void Raise(List<Block> blocks, ColumnPlan plan, Reading reading)
    {
        if (First(NumberStyle.PerCent) is Sighting perCent)
        {
            Warn(
                "per-cent-signs",
                $"Per cent signs were dropped, as in {Cite(perCent)}, so 5% counts as 5 and effects are in "
                + "percentage points.",
                perCent);
        }

        if (First(NumberStyle.BelowOne) is Sighting small)
        {
            Warn(
                "below-one",
                $"Values such as {Cite(small)} were taken as 0.5. A series with many of them says little.",
                small);
        }

        // A series is a column, unless the units are in rows.
        var firsts = new Dictionary<int, (string Currency, Sighting Cell)>();
        foreach (((int slot, string currency), Sighting cell) in blocks.SelectMany(block => block.Currencies))
        {
            int series = reading.Layout == Layout.UnitsInRows ? 0 : slot;
            if (!firsts.TryAdd(series, (currency, cell)) && firsts[series].Currency != currency)
            {
                Warn(
                    "mixed-currencies",
                    $"Amounts are in several currencies, such as {Cite(firsts[series].Cell)} and {Cite(cell)}, and "
                    + "none was converted. Convert them, unless each unit keeps to one.",
                    cell);
                return;
            }
        }

        Sighting? First(NumberStyle style) =>
            blocks.Find(block => block.Sightings[(int)style] is not null)?.Sightings[(int)style];

        string Cite(Sighting cell) => $"{Phrase.Quote(cell.Text)} on {reading.RowWord} {cell.Line}";

        void Warn(string code, string message, Sighting cell) =>
            reading.Warn(code, message, new() { Line = cell.Line, Column = plan.NameOf(cell.Slot) });
    }
}
