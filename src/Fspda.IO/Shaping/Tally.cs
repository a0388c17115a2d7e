namespace Fspda.IO;

/// <summary>The numbers of some cells, added up before the file's decimal mark is known.</summary>
internal struct Tally
{
    private double withPoint;
    private double withComma;

    public int Count { get; private set; }

    public int Blanks { get; private set; }

    public static Tally Of(double cell)
    {
        Tally tally = default;
        tally.Add(cell);
        return tally;
    }

    public readonly double Sum(bool decimalComma) => decimalComma ? withComma : withPoint;

    public void Add(double cell)
    {
        if (!double.IsNaN(cell))
        {
            (withPoint, withComma, Count) = (withPoint + cell, withComma + cell, Count + 1);
        }
        else if (Cell.IsNumber(cell))
        {
            withPoint += Cell.Value(cell, decimalComma: false);
            withComma += Cell.Value(cell, decimalComma: true);
            Count++;
        }
        else
        {
            Blanks++;
        }
    }

    /// <summary>For cells that all held one word, which stands for a number.</summary>
    public readonly Tally As(double number) => double.IsNaN(number)
        ? this
        : new() { withPoint = number * Blanks, withComma = number * Blanks, Count = Blanks };
}
