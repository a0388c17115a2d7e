namespace Fspda.Uncertainty;

/// <summary>
/// A series' projections on its slowest cosines. The square of each estimates the long-run variance, nearly
/// independently of the others, and none depends on the series' mean.
/// </summary>
internal static class CosineTerms
{
    /// <summary>⌊share·n^⅔⌋. The small addend keeps an exact cube from rounding down.</summary>
    public static int Count(int periods, double share) => (int)((share * Math.Cbrt((double)periods * periods)) + 1e-9);

    /// <summary>√(2/n)·Σ x_t·cos(πj(t − ½)/n), for j from 1 to <paramref name="count"/>.</summary>
    public static double[] Of(ReadOnlySpan<double> series, int count)
    {
        double[] projections = new double[count];
        for (int j = 1; j <= count; j++)
        {
            // Each cosine follows from the two before it.
            double angle = Math.PI * j / series.Length;
            double factor = 2 * Math.Cos(angle);
            double current = Math.Cos(angle / 2);
            double previous = current;
            double sum = 0;
            foreach (double value in series)
            {
                sum += (value - series[0]) * current;
                (current, previous) = ((factor * current) - previous, current);
            }

            projections[j - 1] = Math.Sqrt(2.0 / series.Length) * sum;
        }

        return projections;
    }
}
