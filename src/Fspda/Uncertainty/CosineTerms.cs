using System.Runtime.Intrinsics;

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
        // Four terms at a time, one in each lane. Each cosine follows from the two before it.
        double[] projections = new double[count + 3];
        for (int j = 1; j <= count; j += 4)
        {
            Vector256<double> angles = Math.PI * Vector256.Create(j, j + 1.0, j + 2, j + 3) / series.Length;
            Vector256<double> factor = 2 * Cosines(angles);
            Vector256<double> current = Cosines(angles / 2);
            Vector256<double> previous = current;
            Vector256<double> sum = default;
            foreach (double value in series)
            {
                sum += (value - series[0]) * current;
                (current, previous) = ((factor * current) - previous, current);
            }

            (Math.Sqrt(2.0 / series.Length) * sum).CopyTo(projections, j - 1);
        }

        return projections[..count];
    }

    /// <summary>The vectorised cosine may differ in the last digit between processors.</summary>
    private static Vector256<double> Cosines(Vector256<double> angles) =>
        Vector256.Create(Math.Cos(angles[0]), Math.Cos(angles[1]), Math.Cos(angles[2]), Math.Cos(angles[3]));
}
