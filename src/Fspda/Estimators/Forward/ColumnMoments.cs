using Fspda.Kernels;
using Fspda.Numerics;

namespace Fspda.Estimators.Forward;

/// <summary>
/// Every column's squared norm over one set of rows, shared by the searches that train on those rows.
/// </summary>
internal sealed unsafe class ColumnMoments(PanelMatrix matrix, TrainingRows rows) : IDisposable
{
    private readonly int count = AlignedBuffer.Padded(matrix.Columns);
    private readonly AlignedBuffer buffer = new(2 * AlignedBuffer.Padded(matrix.Columns));

    public TrainingRows Rows => rows;

    /// <summary>About the mean if there is an intercept, else about zero. Infinite for a constant column.</summary>
    public ReadOnlySpan<double> Norms => buffer.Span[..count];

    /// <summary>The size of the sums that each norm was taken from, which bounds its rounding error.</summary>
    public ReadOnlySpan<double> Scales => buffer.Span[count..];

    public void Request(PanelSweep sweep) => sweep.AddMask(rows, buffer.Start, buffer.Start + count);

    /// <summary>Turns the sweep's sums, which are about each column's first value, into norms.</summary>
    public void Complete(bool intercept)
    {
        Span<double> norms = buffer.Span[..count];
        Span<double> scales = buffer.Span[count..];
        double share = 1.0 / rows.Count;
        for (int j = 0; j < matrix.Columns; j++)
        {
            double mean = (norms[j] * share) + matrix.Values[matrix.Offsets[j]];
            double centred = scales[j] - (norms[j] * norms[j] * share);
            if (centred < 1e-6 * scales[j])
            {
                // The first value is held out and far from the others, so the subtraction has lost its digits.
                centred = Vectors.MeanSquare(Vectors.Centred(rows.Gather(matrix[j]))) * rows.Count;
            }

            double uncentred = centred + (rows.Count * mean * mean);
            double norm = intercept ? centred : uncentred;
            norms[j] = GrowingRegression.IsConstant(centred, uncentred) ? double.PositiveInfinity : norm;
            scales[j] = Math.Max(scales[j], norm);
        }
    }

    public void Dispose() => buffer.Dispose();
}
