using Fspda.IO;

namespace Fspda.Reporting;

/// <summary>How one type of result is written. Every format goes through this table.</summary>
internal sealed record ResultKind(
    Type Type,
    string Name,
    Func<AnalysisResult, RenderOptions, Summary> Summary,
    Action<JsonOutput, AnalysisResult> Json,
    Func<AnalysisResult, string> Csv,
    Func<AnalysisResult, RenderOptions, Chart?[]> Charts)
{
    private static readonly ResultKind[] All =
    [
        Row<FitResult>("fit", FitSummary.Of, FitJson.Fit, ResultCsv.Fit, FitCharts.Of),
        Row<OutcomesResult>("fit", OutcomesSummary.Of, OutcomesData.Json, OutcomesData.Csv, OutcomesCharts.Of),
        Row<EachResult>("fit", EachSummary.Of, EachData.Json, EachData.Csv, EachCharts.Of),
        Row<PlaceboResult>("placebo", PlaceboSummary.Of, StudyJson.Placebo, ResultCsv.Placebo, PlaceboCharts.Of),
        Row<CompareResult>("compare", CompareSummary.Of, StudyJson.Compare, ResultCsv.Compare, CompareCharts.Of),
        Row<StaggeredResult>(
            "staggered", StaggeredSummary.Of, StaggeredData.Json, StaggeredData.Csv, StaggeredCharts.Of),
        Row<StaggeredPlaceboResult>(
            "placebo", RolloutPlaceboReport.Of, RolloutPlaceboReport.Json, RolloutPlaceboReport.Csv,
            RolloutPlaceboReport.Charts),
        Row<StaggeredCompareResult>(
            "compare", RolloutCompareReport.Of, RolloutCompareReport.Json, RolloutCompareReport.Csv,
            RolloutCompareReport.Charts),
        Row<PowerResult>("power", PowerSummary.Of, PowerData.Json, PowerData.Csv, PowerCharts.Of),
        Row<PlanResult>("plan", PlanSummary.Of, PlanData.Json, PlanData.Csv, PlanCharts.Of),
        Row<SimulationResult>(
            "simulate", SimulationSummary.Of, SimulationJson.Simulation, ResultCsv.Simulation, SimulationCharts.Of),
        Row<Inspection>("inspect", InspectionSummary.Of, InspectionData.Json, InspectionData.Csv, (_, _) => []),
    ];

    public static ResultKind Of(AnalysisResult result)
    {
        ArgumentNullException.ThrowIfNull(result);
        return Array.Find(All, kind => kind.Type == result.GetType())
            ?? throw new ArgumentException("Only fspda's own results can be rendered.", nameof(result));
    }

    private static ResultKind Row<T>(
        string name,
        Func<T, RenderOptions, Summary> summary,
        Action<JsonOutput, T> json,
        Func<T, string> csv,
        Func<T, RenderOptions, Chart?[]> charts)
        where T : AnalysisResult => new(
            typeof(T),
            name,
            (result, options) => summary((T)result, options),
            (output, result) => json(output, (T)result),
            result => csv((T)result),
            (result, options) => charts((T)result, options));
}
