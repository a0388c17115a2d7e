namespace Fspda.Kernels;

/// <summary>
/// One read of the panel. Each column is taken less its own first value, which keeps the digits of a series with
/// a large mean. Masks and directions are laid out by <see cref="PanelSweep"/>.
/// </summary>
internal readonly unsafe struct Pass
{
    public required double* Values { get; init; }

    public required int* Offsets { get; init; }

    public required int Rows { get; init; }

    /// <summary>
    /// The number of masks. For mask m, outputs 2m and 2m + 1 get each column's sum and sum of squares.
    /// </summary>
    public required int Masks { get; init; }

    /// <summary>The number of directions, which follow the masks in the inputs and in the outputs.</summary>
    public required int Directions { get; init; }

    public required double* Inputs { get; init; }

    public required int InputStride { get; init; }

    public required double** Outputs { get; init; }
}
