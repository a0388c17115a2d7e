namespace Fspda;

/// <summary>A predictor as it is typed: a column, and after the last @ its periods.</summary>
internal static class PredictorSpelling
{
    /// <summary>The column, which is empty for the outcome.</summary>
    public static string Column(string predictor) =>
        predictor.LastIndexOf('@') is >= 0 and int at ? predictor[..at] : predictor;

    /// <summary>Each period or range, such as <c>1990..1992</c>. None stands for the whole pre-period.</summary>
    public static string[] Periods(string predictor) => predictor[Column(predictor).Length..] is ['@', ..] tail
        ? tail[1..].Split(',', StringSplitOptions.TrimEntries)
        : [];
}
