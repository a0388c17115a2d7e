namespace Fspda.IO;

/// <summary>Decides the decimal mark once, from all of a file's numbers.</summary>
internal sealed class DecimalMarkChoice(List<Block> blocks, ColumnPlan plan, Reading reading)
{
    public static char Parse(string option) => option.ToLowerInvariant() switch
    {
        "." or "point" or "dot" => '.',
        "," or "comma" => ',',
        _ => throw new OptionException(
            "invalid-option", $"{Mention.Of("decimal")} must be point or comma, but is {Phrase.Quote(option)}."),
    };

    /// <summary>The mark, or null if no number has one.</summary>
    public char? Decide()
    {
        NumberWarnings.Raise(blocks, plan, reading);
        Sighting? point = First(NumberStyle.Point);
        Sighting? comma = First(NumberStyle.Comma);
        if (reading.DecimalMark is char given)
        {
            return (given == '.' ? comma : point) is Sighting other
                ? throw Error(
                    "bad-number",
                    other,
                    $"is not a number with a decimal {Word(given)}. Correct it or change {Mention.Of("decimal")}.")
                : given;
        }

        if (point is not null && comma is not null)
        {
            bool pointIsFirst = point.Line < comma.Line || (point.Line == comma.Line && point.Slot < comma.Slot);
            (Sighting first, Sighting second) = pointIsFirst ? (point, comma) : (comma, point);
            throw Error(
                "bad-number",
                second,
                $"needs a decimal {Word(pointIsFirst ? ',' : '.')}, but {Phrase.Quote(first.Text)} on "
                + $"{reading.RowWord} {first.Line} needs a decimal {Word(pointIsFirst ? '.' : ',')}. "
                + "Write all numbers in one way.");
        }

        return point is not null ? '.' : comma is not null ? ',' : DecideByCustom();
    }

    public static string Word(char mark) => mark == '.' ? "point" : "comma";

    /// <summary>For a file in which every mark has three digits after it.</summary>
    private char? DecideByCustom()
    {
        Sighting? point = First(NumberStyle.DoubtfulPoint);
        Sighting? comma = First(NumberStyle.DoubtfulComma);
        if ((point ?? comma) is not Sighting doubtful)
        {
            return null;
        }

        // Fixed decimals would write 877 as 877.000, so a bare 877 hints that the mark in 1.234 groups thousands.
        char custom = reading.Separator == ';' ? ',' : '.';
        bool markIsCustom = (point is not null ? '.' : ',') == custom;
        bool fits = markIsCustom ? !HasBareHundreds() : reading.Separator == ',';
        if (!fits || (point is not null && comma is not null))
        {
            throw Error(
                "ambiguous-decimal",
                doubtful,
                "could have three decimals or a thousands separator, and no other number settles it. "
                + $"Give {Mention.Remedy("decimal", "point")} or {Mention.Remedy("decimal", "comma")}.");
        }

        if (!markIsCustom || reading.Separator != ',')
        {
            reading.Warn(
                "assumed-decimal-mark",
                $"Numbers such as {Phrase.Quote(doubtful.Text)} were read as having "
                + $"{(markIsCustom ? "three decimals" : "a thousands separator")}. "
                + $"If that is wrong, give {Mention.Remedy("decimal", Word(custom == '.' ? ',' : '.'))}.",
                PlaceOf(doubtful));
        }

        return custom;
    }

    private bool HasBareHundreds()
    {
        foreach (Block block in blocks)
        {
            // A long file's further columns may well be whole numbers.
            int end = reading.Layout == Layout.Long ? Math.Max(plan.Labels + 1, plan.FirstFurther) : plan.Width;
            for (int index = block.Start; index < block.End; index++)
            {
                var row = new Row(block, index);
                for (int slot = plan.Labels; slot < end; slot++)
                {
                    if (Math.Abs(row[slot]) is >= 100 and < 1000)
                    {
                        return true;
                    }
                }
            }
        }

        return false;
    }

    private Sighting? First(NumberStyle style) =>
        blocks.Find(block => block.Sightings[(int)style] is not null)?.Sightings[(int)style];

    private Place PlaceOf(Sighting cell) => new() { Line = cell.Line, Column = plan.NameOf(cell.Slot) };

    private PanelException Error(string code, Sighting cell, string problem) =>
        reading.Error(code, cell.Line, plan.NameOf(cell.Slot), $"{Phrase.Quote(cell.Text)} {problem}");
}
