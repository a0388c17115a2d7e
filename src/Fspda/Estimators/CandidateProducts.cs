using Fspda.Kernels;
using Fspda.Numerics;

namespace Fspda.Estimators;

/// <summary>Every candidate's product with one vector after another, read in place from the panel.</summary>
internal sealed unsafe class CandidateProducts : IDisposable
{
    private readonly TrainingRows rows;
    private readonly RunOptions run;
    private readonly PanelSweep sweep;
    private readonly AlignedBuffer products;

    public CandidateProducts(PanelMatrix controls, FitTask task, RunOptions run)
    {
        Candidates = controls.Select(task.Candidates);
        rows = task.Rows;
        this.run = run.Silent();
        sweep = new PanelSweep(Candidates, rows.End, 1, Kernel.For(rows.End, Candidates.Columns));
        products = new AlignedBuffer(AlignedBuffer.Padded(Candidates.Columns));
    }

    /// <summary>The task's candidates as columns 0, 1, 2 and so on.</summary>
    public PanelMatrix Candidates { get; }

    /// <summary>
    /// (x − x₀)′v for each candidate x with first value x₀, which is x′v if v sums to zero. The vector holds the
    /// training rows. The answer lasts until the next call.
    /// </summary>
    public Span<double> With(ReadOnlySpan<double> vector)
    {
        run.Cancellation.ThrowIfCancellationRequested();
        sweep.AddDirection(vector, rows, products.Start);
        sweep.Run(run);
        return products.Span[..Candidates.Columns];
    }

    public void Dispose()
    {
        sweep.Dispose();
        products.Dispose();
    }
}
