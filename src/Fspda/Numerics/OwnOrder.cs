namespace Fspda.Numerics;

/// <summary>
/// An order of series that their values alone decide, for any step that would otherwise follow the order of a file or
/// of names: by spread over some rows, then by mean, then by drift. Only copies are likely to tie.
/// </summary>
internal static class OwnOrder
{
    public static (double Spread, double Mean, double Drift) Key(ReadOnlySpan<double> series, TrainingRows rows)
    {
        double[] values = rows.Gather(series);
        double mean = Vectors.Centre(values);

        // Counts often share a spread and a mean, but seldom this sum, whose weights have no simple ratios.
        double drift = 0;
        for (int t = 0; t < values.Length; t++)
        {
            drift += Math.Sqrt(t + Math.PI) * values[t];
        }

        return (Vectors.Dot(values, values), mean, drift);
    }

    public static int[] Of(PanelMatrix controls, int[] columns, TrainingRows rows) =>
        [.. columns.OrderBy(column => Key(controls[column], rows))];

    /// <summary>So many of the columns at random, in rising order. A seed picks the same series in any order.</summary>
    public static int[] Sample(PanelMatrix controls, int[] columns, TrainingRows rows, int count, long seed) =>
        [.. new RandomStream(seed, columns.Length).Sample(Of(controls, columns, rows), count).Order()];
}
