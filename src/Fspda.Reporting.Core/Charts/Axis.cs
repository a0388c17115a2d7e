namespace Fspda.Reporting;

internal sealed record Tick(double Value, string Text);

/// <summary>A range of values, and round ones to mark on it.</summary>
internal abstract class Axis
{
    /// <summary>The least clear space between two labels along a horizontal axis.</summary>
    private const double Clearance = 18;

    protected Axis(double low, double high)
    {
        // A range within rounding of one value has no round ticks, so it is opened up around that value.
        double size = Math.Max(Math.Abs(low), Math.Abs(high));
        double spare = high - low > 1e-12 * size ? 0 : size > 0 ? size / 10 : 1;
        Low = low - spare;
        High = high + spare;
    }

    public double Low { get; }

    public double High { get; }

    /// <summary>Where a value lies, from 0 to 1.</summary>
    public double Place(double value) => (value - Low) / (High - Low);

    /// <summary>The finest ticks that lie at least so far apart along a length.</summary>
    public IReadOnlyList<Tick> Ticks(double length, Func<IReadOnlyList<Tick>, double> spacing)
    {
        IReadOnlyList<Tick> finer = [];
        foreach (IReadOnlyList<Tick> ticks in Choices((int)(length / 12) + 4))
        {
            if (ticks.Count < 2)
            {
                // One label gives no scale, so the outer two of the last choice stand instead if they fit.
                Tick[] ends = finer.Count < 2 ? [] : [finer[0], finer[^1]];
                return ends.Length == 2 && Fits(ends) ? ends : ticks.Count == 1 ? ticks : [.. finer.Take(1)];
            }

            if (Fits(ticks))
            {
                return ticks;
            }

            finer = ticks;
        }

        return [];

        bool Fits(IReadOnlyList<Tick> ticks) =>
            ticks.Zip(ticks.Skip(1), (a, b) => Place(b.Value) - Place(a.Value)).Min() * length >= spacing(ticks);
    }

    /// <summary>Writes this axis's labels under a box, and returns their positions.</summary>
    public List<double> DrawBelow(Scene scene, Box box, double leftmost, double rightmost)
    {
        List<double> positions = [];
        double taken = double.NegativeInfinity;
        double least = Math.Max(30, box.Width / 9);
        IReadOnlyList<Tick> ticks =
            Ticks(box.Width, all => Math.Max(least, all.Max(tick => Font.Small.Measure(tick.Text)) + Clearance));
        foreach (Tick tick in ticks)
        {
            double x = box.Left + (Place(tick.Value) * box.Width);
            double half = Font.Small.Measure(tick.Text) / 2;
            double centre = Math.Max(leftmost + half, Math.Min(x, rightmost - half));

            // A label at an end may shift a little to stay inside, but not so far as to mislead or touch another.
            if (centre - half >= taken + 4 && (Math.Abs(centre - x) <= half / 2 || ticks.Count <= 2))
            {
                scene.Text(centre, box.Bottom + 15, tick.Text, Font.Small, Anchor.Middle);
                taken = centre + half;
                positions.Add(x);
            }
        }

        return positions;
    }

    /// <summary>Sets of ticks from fine to coarse, starting with one of about so many at most.</summary>
    protected abstract IEnumerable<IReadOnlyList<Tick>> Choices(int most);
}
