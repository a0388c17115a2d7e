namespace Fspda.Numerics;

/// <summary>
/// The rows that a fit may see: from 0 up to <paramref name="End"/>, less one block. Ends are excluded.
/// </summary>
internal readonly record struct TrainingRows(int End, int HoleStart = 0, int HoleEnd = 0)
{
    public int Count => End - (HoleEnd - HoleStart);

    public bool Contains(int row) => row < End && (row < HoleStart || row >= HoleEnd);

    /// <summary>Copies a series' training rows to the front of <paramref name="into"/>.</summary>
    public void Gather(ReadOnlySpan<double> series, Span<double> into)
    {
        series[..HoleStart].CopyTo(into);
        series[HoleEnd..End].CopyTo(into[HoleStart..]);
    }

    public double[] Gather(ReadOnlySpan<double> series)
    {
        double[] gathered = new double[Count];
        Gather(series, gathered);
        return gathered;
    }

    /// <summary>Undoes <see cref="Gather(ReadOnlySpan{double})"/>, with zero in every other row.</summary>
    public void Scatter(ReadOnlySpan<double> gathered, Span<double> into)
    {
        into.Clear();
        gathered[..HoleStart].CopyTo(into);
        gathered[HoleStart..Count].CopyTo(into[HoleEnd..]);
    }
}
