using System.Diagnostics;

namespace Fspda.Reporting;

/// <summary>Each result's JSON document. Its paths are a promise, recorded in docs/schema.json.</summary>
internal static class ResultJson
{
    public static string Write(AnalysisResult result) => result switch
    {
        FitResult fit => JsonOutput.Document("fit", fit.Warnings, json => json.Fit(fit)),
        PlaceboResult study => JsonOutput.Document("placebo", study.Warnings, json => json.Placebo(study)),
        CompareResult study => JsonOutput.Document("compare", study.Warnings, json => json.Compare(study)),
        StaggeredResult study => JsonOutput.Document("staggered", study.Warnings, json => json.Staggered(study)),
        PowerResult study => JsonOutput.Document("power", study.Warnings, json => json.Power(study)),
        SimulationResult study => JsonOutput.Document("simulate", study.Warnings, json => json.Simulation(study)),
        _ => throw new UnreachableException(),
    };
}
