namespace Fspda.IO;

/// <summary>
/// The sizes past which a file is refused before its memory is taken. docs/reference/input.md states them.
/// </summary>
internal sealed record Limits
{
    /// <summary>Units × periods, counted once for the outcome and once for each further column.</summary>
    public long Cells { get; init; } = 250_000_000;

    public int Units { get; init; } = 1_000_000;

    /// <summary>The bytes in one row of text.</summary>
    public int RowBytes { get; init; } = 64 << 20;

    /// <summary>A long file's grid of more cells than this must have a row for one cell in a hundred.</summary>
    public long SparseCells { get; init; } = 10_000_000;

    /// <summary>A compressed file may unpack to this many bytes, or to 200 times its size if that is more.</summary>
    public long UnpackedBytes { get; init; } = 32 << 20;

    /// <summary>How deep the objects of an R file may lie within each other.</summary>
    public int Nesting { get; init; } = 1000;

    public long MostUnpacked(long packedBytes) => Math.Max(UnpackedBytes, 200 * packedBytes);
}
