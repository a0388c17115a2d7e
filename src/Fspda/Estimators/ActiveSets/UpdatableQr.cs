using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using Fspda.Numerics;

namespace Fspda.Estimators.ActiveSets;

/// <summary>
/// Z = QR for columns that come and go, with the coordinates Q′y of one target. A column comes by Gram–Schmidt,
/// done twice, and goes by Givens rotations. Z′Z is never formed.
/// </summary>
internal sealed class UpdatableQr(double[] target)
{
    /// <summary>
    /// A column with less than 1e-12 of its length left is in the span of the others. Two rounds of Gram–Schmidt
    /// keep Q orthogonal down to about 1e-14. This is for squared lengths.
    /// </summary>
    private const double SpanTolerance = 1e-24;

    private readonly List<double[]> q = [];
    private readonly List<double[]> r = [];
    private readonly List<double> coordinates = [];

    public int Count => q.Count;

    /// <summary>Q′y.</summary>
    public ReadOnlySpan<double> Coordinates => CollectionsMarshal.AsSpan(coordinates);

    /// <summary>Appends a column z unless it is in the span of the others. Either way gives Q′z.</summary>
    public bool TryAdd(ReadOnlySpan<double> column, out double[] weights)
    {
        double[] direction = column.ToArray();
        weights = new double[Count + 1];
        Project(direction, weights);
        Project(direction, weights);
        double norm = Vectors.Dot(direction, direction);
        if (!(norm > SpanTolerance * Vectors.Dot(column, column)))
        {
            return false;
        }

        weights[^1] = Math.Sqrt(norm);
        Vectors.Rescale(direction, 1 / weights[^1]);
        q.Add(direction);
        r.Add(weights);
        coordinates.Add(Vectors.Dot(direction, target));
        return true;
    }

    public void RemoveAt(int position)
    {
        // Each later column of R now reaches one row below the diagonal, and a rotation of two rows clears that.
        r.RemoveAt(position);
        Span<double> along = CollectionsMarshal.AsSpan(coordinates);
        for (int i = position; i < r.Count; i++)
        {
            double length = double.Hypot(r[i][i], r[i][i + 1]);
            double cos = r[i][i] / length;
            double sin = r[i][i + 1] / length;
            for (int j = i; j < r.Count; j++)
            {
                Rotate(ref r[j][i], ref r[j][i + 1], cos, sin);
            }

            Rotate(ref along[i], ref along[i + 1], cos, sin);
            Rotate(q[i], q[i + 1], cos, sin);
        }

        q.RemoveAt(r.Count);
        coordinates.RemoveAt(r.Count);
    }

    /// <summary>x ← R⁻¹x.</summary>
    public void Solve(Span<double> x)
    {
        for (int i = Count - 1; i >= 0; i--)
        {
            x[i] /= r[i][i];
            Vectors.AddScaled(x[..i], -x[i], r[i]);
        }
    }

    /// <summary>x ← R′⁻¹x, where the entries before <paramref name="first"/> are solved already.</summary>
    public void SolveTransposed(Span<double> x, int first)
    {
        for (int i = first; i < Count; i++)
        {
            x[i] = (x[i] - Vectors.Dot(x[..i], r[i])) / r[i][i];
        }
    }

    /// <summary>y − Q·fit.</summary>
    public void Residual(ReadOnlySpan<double> fit, Span<double> into)
    {
        target.CopyTo(into);
        for (int i = 0; i < Count; i++)
        {
            Vectors.AddScaled(into, -fit[i], q[i]);
        }
    }

    private void Project(double[] direction, double[] weights)
    {
        for (int i = 0; i < Count; i++)
        {
            double weight = Vectors.Dot(q[i], direction);
            Vectors.AddScaled(direction, -weight, q[i]);
            weights[i] += weight;
        }
    }

    private static void Rotate(ref double x, ref double y, double cos, double sin) =>
        (x, y) = ((cos * x) + (sin * y), (cos * y) - (sin * x));

    private static void Rotate(Span<double> x, Span<double> y, double cos, double sin)
    {
        Span<Vector256<double>> xs = MemoryMarshal.Cast<double, Vector256<double>>(x);
        Span<Vector256<double>> ys = MemoryMarshal.Cast<double, Vector256<double>>(y);
        for (int i = 0; i < xs.Length; i++)
        {
            (xs[i], ys[i]) = ((cos * xs[i]) + (sin * ys[i]), (cos * ys[i]) - (sin * xs[i]));
        }

        for (int i = x.Length & ~3; i < x.Length; i++)
        {
            Rotate(ref x[i], ref y[i], cos, sin);
        }
    }
}
