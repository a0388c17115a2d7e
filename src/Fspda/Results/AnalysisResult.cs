namespace Fspda;

/// <summary>What every result has. Results are plain data and never change.</summary>
public abstract class AnalysisResult
{
    private IReadOnlyList<Warning> warnings = [];

    /// <summary>The readers' package has a result of its own. Only fspda's results can be rendered.</summary>
    protected AnalysisResult()
    {
    }

    /// <summary>What a reader should know, those from reading the panel included.</summary>
    public required IReadOnlyList<Warning> Warnings
    {
        get => warnings;
        init => warnings = value;
    }

    /// <summary>A copy with further warnings before its own, such as about where its data came from.</summary>
    public AnalysisResult WithWarnings(IEnumerable<Warning> more)
    {
        var copy = (AnalysisResult)MemberwiseClone();
        copy.warnings = [.. more, .. warnings];
        return copy;
    }
}
