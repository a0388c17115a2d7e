namespace Fspda.Reporting;

internal enum NumberKind
{
    Real,

    /// <summary>Counts, with no tick between two whole numbers.</summary>
    Whole,

    /// <summary>Whole numbers that are names, such as periods, and so have no thousands separator.</summary>
    Serial,

    /// <summary>Shares, written in per cent.</summary>
    Percent,
}

/// <summary>An axis with ticks at multiples of 1, 2 or 5 times a power of ten.</summary>
internal sealed class NumberAxis(double low, double high, NumberKind kind = NumberKind.Real) : Axis(low, high)
{
    private static readonly int[] Multiples = [1, 2, 5];

    public NumberKind Kind => kind;

    /// <summary>An axis that holds all the finite values, with a share of their range to spare at each end.</summary>
    public static NumberAxis Around(IEnumerable<double> values, double spare, NumberKind kind = NumberKind.Real)
    {
        double[] finite = [.. values.Where(double.IsFinite).DefaultIfEmpty()];
        double low = finite.Min();
        double high = finite.Max();
        double margin = spare * (high - low);
        return new NumberAxis(low - margin, high + margin, kind);
    }

    protected override IEnumerable<IReadOnlyList<Tick>> Choices(int most)
    {
        double range = High - Low;
        double least = Math.Max(range / most, kind is NumberKind.Whole or NumberKind.Serial ? 1 : 0);
        for (double power = Math.Floor(Math.Log10(least)); double.IsFinite(power) && power < 308; power++)
        {
            foreach (double step in Multiples.Select(multiple => multiple * Math.Pow(10, power)).Where(s => s >= least))
            {
                yield return Every(step);
            }
        }
    }

    private List<Tick> Every(double step)
    {
        double factor = kind == NumberKind.Percent ? 100 : 1;
        Digits digits = Digits.ForTicks(step * factor, Math.Max(Math.Abs(Low), Math.Abs(High)) * factor);
        List<Tick> ticks = [];
        for (double k = Math.Ceiling((Low / step) - 1e-9); k <= (High / step) + 1e-9; k++)
        {
            string text = digits.Write(k * step * factor) ?? "";
            ticks.Add(new Tick(k * step, kind switch
            {
                NumberKind.Percent => text + "%",
                NumberKind.Serial => text.Replace(",", ""),
                _ => text,
            }));
        }

        return ticks;
    }
}
