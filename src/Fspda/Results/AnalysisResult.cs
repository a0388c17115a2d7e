namespace Fspda;

/// <summary>What every result has. Results are plain data and never change.</summary>
public abstract class AnalysisResult
{
    /// <summary>The readers' package has a result of its own. Only fspda's results can be rendered.</summary>
    protected AnalysisResult()
    {
    }

    /// <summary>What a reader should know, those from reading the panel included.</summary>
    public required IReadOnlyList<Warning> Warnings { get; init; }
}
