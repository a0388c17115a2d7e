namespace Fspda.IO;

/// <summary>The answer to a <see cref="Request"/>.</summary>
public sealed class Response
{
    internal Response(AnalysisResult result, string? inputSha256, PlaceboResult? placebos)
    {
        Result = result;
        InputSha256 = inputSha256;
        Placebos = placebos;
    }

    /// <summary>The result, of the type that the question names.</summary>
    public AnalysisResult Result { get; }

    /// <summary>For a report, the input's SHA-256 checksum in hexadecimal.</summary>
    public string? InputSha256 { get; }

    /// <summary>For the report of a fit, its placebo checks; null if they would be much work.</summary>
    public PlaceboResult? Placebos { get; }
}
