namespace Fspda.Reporting;

/// <summary>A result's charts, and what several of them share.</summary>
internal static class ResultCharts
{
    /// <summary>The charts that the result has data for, the main one first.</summary>
    public static List<Chart> Of(AnalysisResult result, RenderOptions options)
    {
        List<Chart> charts = [.. ResultKind.Of(result).Charts(result, options).OfType<Chart>()];
        if (options.Title is not null && charts.Count > 0)
        {
            charts[0] = charts[0] with { Title = options.Title };
        }

        return charts;
    }

    /// <summary>The outcome on the scale of the analysis, by the user's name for it if there is one.</summary>
    public static string Outcome(DataSummary data, FitOptions fit, RenderOptions options) =>
        Names.Scale(options.AxisLabel ?? data.Outcome, fit.Transform);

    public static string AverageEffect(IReadOnlyList<FitResult> fits, RenderOptions options, bool onLevel = false) =>
        $"Average effect on {Outcome(fits[0].Data, onLevel ? new() : fits[0].Options, options)}, "
        + $"with its {Names.Test(fits)} {Names.Interval(fits[0].Options)}";

    public static Entry Estimate(string name, double effect, LeadingTest? test, Digits digits) =>
        new(name, effect, digits.Write(effect)) { Lower = test?.Lower, Upper = test?.Upper };

    /// <summary>"The first 25 of 200 are shown."; null if that is all of them.</summary>
    public static string? Cut(int count, string which) =>
        count > RowChart.MostEntries ? $"The {which} {RowChart.MostEntries} of {Phrase.Count(count)} are shown." : null;
}
