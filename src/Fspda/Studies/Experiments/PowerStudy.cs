using Fspda.Calibrating;
using Fspda.Designs;
using Fspda.Numerics;
using Fspda.Studies.Effects;
using Fspda.Uncertainty;

namespace Fspda.Studies.Experiments;

/// <summary>What an experiment on a given unit or group, or on each unit in turn, could detect.</summary>
internal static class PowerStudy
{
    public static PowerResult Run(Panel panel, Experiment experiment, FitOptions options, RunOptions run)
    {
        Check(experiment.Horizons, experiment.Power, options);
        panel = Zeros.Fill(panel, options);
        var assignment = new Assignment(Assignment.FindTreated(panel, experiment.Treated, options), Start: null);
        Design design = DesignBuilder.Build(panel, assignment, options);
        var assessment = new PowerAssessment(design, experiment, options);
        (PowerCandidate[] candidates, SkippedUnit[] skipped) = design.Treated.Length == 0
            ? Rank(design, assessment, options.Calibrate, run)
            : ([assessment.Of(design.Treated, Problem.Of(design), run)], []);
        Problem likeliest = design.Treated.Length > 0
            ? Problem.Of(design)
            : Problem.Of(design, Array.FindIndex(
                design.Controls.AllColumns(), unit => design.Candidates.Name(unit) == candidates[0].Units[0]));
        return new PowerResult
        {
            Options = options,
            Data = design.Summary,
            Power = experiment.Power,
            Candidates = candidates,
            Skipped = skipped,
            Warnings =
            [
                .. design.Warnings,
                .. ScaleWarnings.Of(design, options),
                .. HistoryWarnings.Of(design, [likeliest], experiment.Horizons.Max(), run.Silent()),
            ],
        };
    }

    /// <summary>Refuses what does not suit an experiment that is still to come.</summary>
    public static void Check(IReadOnlyList<int> horizons, double power, FitOptions options)
    {
        OptionRules.AtLeast(horizons.DefaultIfEmpty(0).Min(), 1, "horizon");
        OptionRules.Share(power, "power", "0.8");
        OptionRules.RefuseSpend(options);
        string? given = options switch
        {
            { Anticipation: > 0 } => "anticipation",
            { Conformal: true } => "conformal",
            { Lag: not null } => "lag",
            _ => options.Variance == default ? null : "variance",
        };
        if (given is not null)
        {
            throw new OptionException(
                "conflicting-options",
                $"a power analysis is of the leading test and has no start, so {Mention.Of("anticipation")}, "
                + $"{Mention.Of("conformal")}, {Mention.Of("variance")} and {Mention.Of("lag")} do not apply. Leave "
                + "them out.",
                new Place { Option = given });
        }
    }

    private static (PowerCandidate[], SkippedUnit[]) Rank(
        Design design, PowerAssessment assessment, bool calibrate, RunOptions run)
    {
        CandidatePool pool = design.Candidates;
        StudentError?[][]? errors = calibrate ? assessment.CalibrateEachUnit(design, run) : null;
        (PowerCandidate[] candidates, SkippedUnit[] skipped) = EachUnit.Try(
            pool.Units,
            pool.Name,
            calibrate ? run.Silent() : run,
            unit => errors is null
                ? assessment.Of([pool.Name(unit)], Problem.Of(design, unit), run.Serial())
                : assessment.Of([pool.Name(unit)], Problem.Of(design, unit), errors[unit]));
        return (BestFirst(candidates), [.. pool.Dropped, .. skipped]);
    }

    /// <summary>Units differ in size, so they are ranked by the relative effect; those with none come last.</summary>
    private static PowerCandidate[] BestFirst(PowerCandidate[] candidates)
    {
        bool relative = PowerCandidate.AreRankedByShare(candidates);
        return
        [
            .. candidates
                .OrderBy(one => relative ? one.Horizons[0].Relative ?? double.PositiveInfinity : 0)
                .ThenBy(one => one.Horizons[0].MinimumDetectableEffect),
        ];
    }
}
