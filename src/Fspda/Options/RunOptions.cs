namespace Fspda;

/// <summary>How the work is run. None of this changes a result.</summary>
public sealed record RunOptions
{
    /// <summary>The most threads to use.</summary>
    public int Threads { get; init; } = Environment.ProcessorCount;

    /// <summary>Told the share of the work done, from 0 to 1, from any thread.</summary>
    public IProgress<double>? Progress { get; init; }

    /// <summary>Told at once what cannot wait for the result: that the work will be long.</summary>
    public Action<Warning>? Notify { get; init; }

    /// <summary>Stops the work with an <see cref="OperationCanceledException"/>.</summary>
    public CancellationToken Cancellation { get; init; }
}
