namespace Fspda;

/// <summary>What every result has. Results are plain data and never change.</summary>
public abstract class AnalysisResult
{
    private protected AnalysisResult()
    {
    }

    /// <summary>What a reader should know, those from reading the panel included.</summary>
    public required IReadOnlyList<Warning> Warnings { get; init; }
}
