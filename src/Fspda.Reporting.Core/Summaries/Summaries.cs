using System.Diagnostics;

namespace Fspda.Reporting;

/// <summary>Picks the summary for a result.</summary>
internal static class Summaries
{
    public static Summary Of(AnalysisResult result, RenderOptions options)
    {
        Summary summary = result switch
        {
            FitResult fit => FitSummary.Of(fit, options),
            PlaceboResult study => PlaceboSummary.Of(study),
            CompareResult study => CompareSummary.Of(study),
            StaggeredResult study => StaggeredSummary.Of(study),
            PowerResult study => PowerSummary.Of(study),
            SimulationResult study => SimulationSummary.Of(study),
            _ => throw new UnreachableException(),
        };
        int warnings = result.Warnings.Count;
        string counted = warnings == 1 ? "warning" : Phrase.Count(warnings, "warning");
        string advice = $"Read the {counted} before relying on this.";
        summary = summary with { Title = options.Title ?? summary.Title, Subject = options.Title ?? summary.Subject };
        return summary switch
        {
            _ when warnings == 0 => summary,
            { Verdict: Verdict verdict } =>
                summary with { Verdict = verdict with { Grounds = $"{verdict.Grounds} {advice}" } },
            _ => summary with { Answer = [.. summary.Answer.SkipLast(1), $"{summary.Answer[^1]} {advice}"] },
        };
    }

    /// <summary>A section on the units that were left out, or none if there are none.</summary>
    public static IEnumerable<Section> Skipped(string title, IReadOnlyList<SkippedUnit> units)
    {
        Table table = new Table<SkippedUnit>(units).Text("Unit", unit => unit.Unit).Text("Reason", unit => unit.Reason);
        return units.Count == 0 ? [] : [new Section(title) { Table = table }];
    }
}
