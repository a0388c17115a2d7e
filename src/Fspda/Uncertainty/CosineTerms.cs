namespace Fspda.Uncertainty;

/// <summary>
/// A series' squared projections on its slowest cosines. Each estimates the long-run variance, nearly independently
/// of the others, and none depends on the series' mean.
/// </summary>
internal static class CosineTerms
{
    /// <summary>⌊0.4·n^⅔⌋, the rule of Lazarus, Lewis, Stock and Watson (2018).</summary>
    public static int Count(int periods) => (int)((0.4 * Math.Cbrt((double)periods * periods)) + 1e-9);

    /// <summary>The sum over j from 1 to <paramref name="count"/> of (√(2/n)·Σ x_t·cos(πj(t − ½)/n))².</summary>
    public static double Sum(ReadOnlySpan<double> series, int count)
    {
        double total = 0;
        for (int j = 1; j <= count; j++)
        {
            // Each cosine follows from the two before it.
            double angle = Math.PI * j / series.Length;
            double factor = 2 * Math.Cos(angle);
            double current = Math.Cos(angle / 2);
            double previous = current;
            double projection = 0;
            foreach (double value in series)
            {
                projection += (value - series[0]) * current;
                (current, previous) = ((factor * current) - previous, current);
            }

            total += 2 * projection * projection / series.Length;
        }

        return total;
    }
}
