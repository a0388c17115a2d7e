namespace Fspda.IO;

/// <summary>Decides which columns of a wide table are units: neither blank ones nor those of text or dates.</summary>
internal sealed class WideUnits(Body body, Row[] rows, Reading reading)
{
    private readonly ColumnPlan plan = body.Plan;

    /// <summary>The units' slots.</summary>
    public int[] Find()
    {
        bool[] isText = FindTextColumns();
        foreach (Row row in rows)
        {
            body.CheckNumbers(row, isText);
        }

        int[] slots = new int[plan.Numbers];
        int count = 0;
        List<string> ignored = [];
        var seen = new Dictionary<string, int>(plan.Numbers);
        for (int slot = plan.Labels; slot < plan.Width; slot++)
        {
            string name = plan.Names[plan.Kept[slot]];
            if (isText[slot])
            {
                ignored.Add(plan.NameOf(slot));
            }
            else if (name.Length == 0)
            {
                RefuseNumbers(slot);
            }
            else
            {
                slots[count++] = seen.TryAdd(name, slot) ? slot : throw Twice(name, seen[name], slot);
            }
        }

        reading.CheckUnits(count);
        Report(ignored, count);
        if (plan.NameOf(slots[count - 1]) is string last && ColumnTraits.NamesTotal(last))
        {
            reading.Warn(
                "totals-column",
                $"The column {Phrase.Quote(last)} was read as a unit. If it includes the treated unit, "
                + $"it is no control: leave it out with {Mention.Remedy("exclude", last)}.",
                new() { Column = last, Unit = last });
        }

        return slots[..count];
    }

    /// <summary>The slots that hold text and not one number.</summary>
    private bool[] FindTextColumns()
    {
        bool[] isText = new bool[plan.Width];
        foreach (Row row in rows)
        {
            for (int slot = plan.Labels; row.Block.HasStrayText && slot < plan.Width; slot++)
            {
                isText[slot] |= Cell.IsText(row[slot]);
            }
        }

        for (int slot = plan.Labels; slot < plan.Width; slot++)
        {
            isText[slot] = isText[slot] && FirstNumber(slot) < 0;
        }

        return isText;
    }

    private int FirstNumber(int slot) => Array.FindIndex(rows, row => Cell.IsNumber(row[slot]));

    private void RefuseNumbers(int slot)
    {
        if (FirstNumber(slot) is int row and >= 0)
        {
            throw body.Error(
                "missing-name", rows[row], slot, "this column has numbers but no name. Name its unit, or remove it.");
        }
    }

    private PanelException Twice(string name, int first, int second) => reading.Error(
        "duplicate-column",
        $"columns {plan.Kept[first] + 1} and {plan.Kept[second] + 1} are both named {Phrase.Quote(name)}. "
        + "Give each unit its own name.",
        new() { Column = name, Unit = name });

    private void Report(List<string> ignored, int units)
    {
        if (units == 0)
        {
            Array.ForEach(rows, row => body.CheckNumbers(row));
            throw reading.Error("no-data", "the table has no column of numbers. Give a column for each unit.");
        }

        if (ignored.Count > 0)
        {
            reading.Warn(
                "ignored-columns",
                $"Left out for holding text or dates and no numbers: {Phrase.QuotedList(ignored)}. "
                + "If a unit is among them, write its values as numbers.",
                new() { Column = ignored[0] });
        }
    }
}
