namespace Fspda.IO;

/// <summary>One of the headline figures that a study keeps of its result: a number, a text, or neither.</summary>
internal sealed record Finding(string Name, double? Number, string? Text = null)
{
    /// <summary>Processors round differently in the last digits, and an iterative method can carry that far.</summary>
    private const double Tolerance = 1e-7;

    public static Finding[] Of(AnalysisResult result) =>
        [.. All(result).Select(one => double.IsFinite(one.Number ?? 0) ? one : one with { Number = null })];

    public bool Agrees(Finding? other) => Text == other?.Text && (Number, other?.Number) switch
    {
        (double one, double two) => Math.Abs(one - two) <= Tolerance * Math.Max(Math.Abs(one), Math.Abs(two)),
        var (one, two) => one == two,
    };

    private static IEnumerable<Finding> All(AnalysisResult result) => result switch
    {
        FitResult fit => Estimate("", fit),
        PlaceboResult study => [.. Estimate("", study.Fit), new("rank_p_value", study.RankPValue)],
        StaggeredResult study => Estimate("", study.Effect, study.Leading),
        StaggeredPlaceboResult study => [.. All(study.Actual), new("rank_p_value", study.RankPValue)],
        StaggeredCompareResult study => study.Methods.Select(
            one => new Finding($"{Phrase.Keyword(one.Result.Options.Method)}.effect", one.Result.AverageEffect)),
        OutcomesResult study =>
        [
            .. study.Outcomes.SelectMany(one => Estimate($"{one.Outcome}.", one.Fit)),
            new("joint_p_value", study.JointPValue),
        ],
        EachResult study => study.Results.SelectMany(one => (Finding[])
        [
            new($"{one.Value}.effect", one.Effect?.Average),
            new($"{one.Value}.q_value", one.QValue),
        ]),
        CompareResult study => study.Methods.Select(
            one => new Finding($"{Phrase.Keyword(one.Fit.Method)}.effect", one.Fit.Effect.Average)),
        PowerResult { Candidates: [PowerCandidate best, ..] } => Proposal(best.Units, best.Horizons[0]),
        PlanResult { Plans: [Plan best, ..] } => Proposal(best.Units, best.Detectable),
        SimulationResult { Cells: [SimulationCell first, ..] } =>
            first.Measures.Select(measure => new Finding($"first_cell.{measure.Name}", measure.Value)),
        Inspection { Panel: Panel panel } => [new("units", panel.Units.Count), new("periods", panel.Periods.Count)],
        _ => [],
    };

    private static Finding[] Estimate(string prefix, FitResult fit) =>
        Estimate(prefix, fit.Effect, fit.Inference.Leading);

    private static Finding[] Estimate(string prefix, Effect effect, LeadingTest? test) =>
    [
        new(prefix + "effect", effect.Average),
        new(prefix + "lower", test?.Lower),
        new(prefix + "upper", test?.Upper),
        new(prefix + "p_value", test?.PValue),
    ];

    private static Finding[] Proposal(IEnumerable<string> units, HorizonPower power) =>
    [
        new("units", null, string.Join(", ", units.Order(StringComparer.Ordinal))),
        new("horizon", power.Horizon),
        new("minimum_detectable_effect", power.MinimumDetectableEffect),
    ];
}
