using Fspda.Numerics;

namespace Fspda.Kernels;

/// <summary>
/// Collects what several searches want to know about every column, and answers them all in one read of the panel.
/// Masks must be added before directions.
/// </summary>
internal sealed unsafe class PanelSweep : IDisposable
{
    /// <summary>Below about this many products a pass is over before another thread has woken.</summary>
    private const long ProductsPerThread = 300_000;

    private readonly PanelMatrix matrix;
    private readonly int rows;
    private readonly int stride;
    private readonly AlignedBuffer inputs;
    private readonly nint[] outputs;
    private int masks;
    private int directions;

    /// <param name="matrix">The panel.</param>
    /// <param name="rows">How many of its first rows to read; at least the kernel's width.</param>
    /// <param name="capacity">The most masks, and the most directions, in one pass.</param>
    /// <param name="kernel">The loops to use.</param>
    public PanelSweep(PanelMatrix matrix, int rows, int capacity, Kernel kernel)
    {
        this.matrix = matrix;
        this.rows = rows;
        Kernel = kernel;
        stride = AlignedBuffer.Padded(rows);
        inputs = new AlignedBuffer(2 * capacity * stride);
        outputs = new nint[3 * capacity];
    }

    public Kernel Kernel { get; }

    /// <summary>Runs a job over ranges of columns, on as many threads as the number of products repays.</summary>
    public static void Share(int columns, long products, RunOptions run, Action<int, int> job)
    {
        // More ranges than threads, so that a thread that wakes late just takes fewer.
        int ranges = run.Threads == 1 ? 1 : (int)Math.Clamp(products / ProductsPerThread, 1, 16L * run.Threads);
        if (ranges == 1)
        {
            job(0, columns);
            return;
        }

        int size = AlignedBuffer.Padded(((columns - 1) / ranges) + 1);
        Workers.For(((columns - 1) / size) + 1, run, i => job(i * size, Math.Min(columns, (i + 1) * size)));
    }

    /// <summary>Asks for each column's sum and sum of squares over some rows. Outputs hold whole tiles.</summary>
    public void AddMask(TrainingRows training, double* sums, double* squares)
    {
        double[] ones = new double[training.Count];
        Array.Fill(ones, 1);
        Lay(ones, training, masks);
        outputs[2 * masks] = (nint)sums;
        outputs[(2 * masks) + 1] = (nint)squares;
        masks++;
    }

    /// <summary>Asks for each column's product with a vector that holds the training rows.</summary>
    public void AddDirection(ReadOnlySpan<double> direction, TrainingRows training, double* products)
    {
        Lay(direction, training, masks + directions);
        outputs[(2 * masks) + directions] = (nint)products;
        directions++;
    }

    /// <summary>Reads the panel once, and forgets the requests.</summary>
    /// <param name="run">The threads to use.</param>
    /// <param name="answered">Told each range of columns when it is done. Ranges start on a multiple of eight.</param>
    public void Run(RunOptions run, Action<int, int>? answered = null)
    {
        fixed (double* values = matrix.Values)
        fixed (int* offsets = matrix.Offsets)
        fixed (nint* targets = outputs)
        {
            var pass = new Pass
            {
                Values = values,
                Offsets = offsets,
                Rows = rows,
                Masks = masks,
                Directions = directions,
                Inputs = inputs.Start,
                InputStride = stride,
                Outputs = (double**)targets,
            };
            long products = (long)rows * matrix.Columns * (1 + (directions / 3));
            Share(matrix.Columns, products, run, (first, end) =>
            {
                Kernel.Sweep(pass, first, end);
                answered?.Invoke(first, end);
            });
        }

        masks = 0;
        directions = 0;
    }

    public void Dispose() => inputs.Dispose();

    /// <summary>
    /// The kernels never read past a column's rows: their last vector ends at the last row, and so overlaps the one
    /// before. The input's tail is moved to match, with zeros against the rows that were already counted.
    /// </summary>
    private void Lay(ReadOnlySpan<double> input, TrainingRows training, int slot)
    {
        Span<double> laid = inputs.Span.Slice(slot * stride, stride);
        training.Scatter(input, laid);
        int tail = rows % Kernel.Width;
        if (tail > 0)
        {
            Span<double> last = laid.Slice(rows - tail, Kernel.Width);
            last[..tail].CopyTo(last[^tail..]);
            last[..^tail].Clear();
        }
    }
}
