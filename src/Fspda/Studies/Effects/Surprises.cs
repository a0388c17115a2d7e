using Fspda.Numerics;
using static Fspda.Tuning.WarningTuning;

namespace Fspda.Studies.Effects;

/// <summary>
/// What is left of a series' changes once the movement that its peers share is taken out. Medians define that
/// movement, so a holiday or a recession surprises in no series, and a fault in a few surprises only in those.
/// </summary>
internal sealed class Surprises
{
    /// <summary>The median size of a standard normal number.</summary>
    private const double UsualMedian = 0.67;

    private readonly int pre;
    private readonly double[] shared;

    /// <summary>By row, how much more than usual the peers differ among themselves; at least 1.</summary>
    private readonly double[] turmoil;

    /// <param name="peers">Series of one length.</param>
    /// <param name="pre">The number of first rows that show what is usual.</param>
    /// <param name="rows">That length.</param>
    public Surprises(double[][] peers, int pre, int rows)
    {
        this.pre = pre;
        double[][] changes = Array.ConvertAll(peers, Changes);
        shared = Medians(Array.ConvertAll(changes, own => Over(own, Spread(own))), rows);
        double[][] sizes = Array.ConvertAll(changes, own => Sizes(own, Left(own)));
        turmoil = Array.ConvertAll(Medians(sizes, rows), size => Math.Max(1, size / UsualMedian));
    }

    /// <summary>For each row, the surprise in the series' own units, and its size in multiples of the usual.</summary>
    public (double[] Amounts, double[] Sizes) Of(double[] series)
    {
        double[] changes = Changes(series);
        double[] left = Left(changes);
        double[] sizes = Sizes(changes, left);
        for (int t = 0; t < sizes.Length; t++)
        {
            sizes[t] /= turmoil[t];
        }

        return (left, sizes);
    }

    /// <summary>Of two middle values the one nearer zero, so that one of two series cannot drag it along.</summary>
    public static double Median(double[] values)
    {
        Array.Sort(values);
        return values.Length == 0 ? 0 : Math.MinMagnitude(values[(values.Length - 1) / 2], values[values.Length / 2]);
    }

    private static double[] Medians(double[][] series, int rows)
    {
        double[] medians = new double[rows];
        for (int t = 1; t < rows; t++)
        {
            medians[t] = Median(Array.ConvertAll(series, own => own[t]));
        }

        return medians;
    }

    private static double[] Over(double[] values, double scale) =>
        Array.ConvertAll(values, value => scale > 0 ? value / scale : 0);

    private double Spread(double[] changes) => Vectors.RootMeanSquare(changes.AsSpan(1..pre));

    /// <summary>Each row less the one before, and less the usual growth. The first is zero.</summary>
    private double[] Changes(double[] series)
    {
        double growth = (series[pre - 1] - series[0]) / (pre - 1);
        double[] changes = new double[series.Length];
        for (int t = 1; t < changes.Length; t++)
        {
            changes[t] = series[t] - series[t - 1] - growth;
        }

        return changes;
    }

    private double[] Left(double[] changes)
    {
        ReadOnlySpan<double> before = shared.AsSpan(0, pre);
        double square = Vectors.Dot(before, before);
        double[] left = [.. changes];
        Vectors.AddScaled(left, square > 0 ? -Vectors.Dot(before, changes.AsSpan(0, pre)) / square : 0, shared);
        return left;
    }

    private double[] Sizes(double[] changes, double[] left) =>
        Over(Array.ConvertAll(left, Math.Abs), Math.Max(Spread(left), LeastSurprise * Spread(changes)));
}
