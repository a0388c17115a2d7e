namespace Fspda.IO;

/// <summary>The answer to a <see cref="Request"/>.</summary>
public sealed class Response
{
    internal Response(AnalysisResult result, string? inputSha256)
    {
        Result = result;
        InputSha256 = inputSha256;
    }

    /// <summary>The result, of the type that the question names.</summary>
    public AnalysisResult Result { get; }

    /// <summary>For a report or a study, the input's SHA-256 checksum in hexadecimal.</summary>
    public string? InputSha256 { get; }

    /// <summary>For the report of a fit, its placebo checks; null if they would be much work.</summary>
    public PlaceboResult? Placebos { get; internal init; }

    /// <summary>From <see cref="IO.Study.Run"/>, the study as it was run: with its checksum and result.</summary>
    public Study? Study { get; internal init; }
}
