namespace Fspda.Numerics;

/// <summary>The rows from <paramref name="Start"/> up to, and not including, <paramref name="End"/>.</summary>
internal readonly record struct RowRange(int Start, int End)
{
    public int Count => End - Start;

    public ReadOnlySpan<double> Of(ReadOnlySpan<double> series) => series[Start..End];
}
