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
        bool ranks = design.Treated.Length == 0;
        int[] horizons = [.. experiment.Horizons.Distinct()];
        (Design history, Problem? group) = ranks ? (design, null)
            : options.Calibrate ? Among(panel, assignment, design, options)
            : (design, Problem.Of(design));
        var rehearsals = new Rehearsals(history, horizons, options);
        int count = ranks ? design.Candidates.Units : 1;
        string fewerUnits = ranks
            ? $"ask about one unit or group with {Mention.Remedy("treated")}, or rank fewer with "
                + Mention.Remedy("controls")
            : $"use fewer {Mention.Remedy("controls")}";
        double work = ExperimentWork.Of(history, count, horizons.Length, options);
        ExperimentWork.Announce(work, history, horizons, fewerUnits, run);

        var detection = new Detection(design, options, experiment.Power);
        Problem Pose(int i) => group ?? Problem.Of(design, i);
        string[] Units(int i) => ranks ? [design.Candidates.Name(i)] : design.Treated;
        Prospect[] prospects = rehearsals.Run(count, Pose, run);
        PowerCandidate Assess(int i) => new()
        {
            Units = Units(i),
            Horizons = Array.ConvertAll(horizons, horizon => detection.Describe(
                prospects[i].Curve(horizon) ?? throw Detection.NoChance(Units(i)), horizon, Pose(i))),
        };
        string[] closed = ClosedUnits.In(design);
        (PowerCandidate[] candidates, SkippedUnit[] skipped) = ranks
            ? EachUnit.Try(count, design.Candidates.Name, run.Silent(), Assess)
            : ([Assess(0)], []);
        candidates = BestFirst(candidates, [.. closed]);
        Problem likeliest = ranks
            ? Pose(Enumerable.Range(0, count).First(i => Units(i)[0] == candidates[0].Units[0]))
            : Problem.Of(design);
        return new PowerResult
        {
            Options = options,
            Data = design.Summary,
            Power = experiment.Power,
            Candidates = candidates,
            Skipped = ranks ? [.. design.Candidates.Dropped, .. skipped] : [],
            Warnings =
            [
                .. design.Warnings,
                .. ScaleWarnings.Of(design, options),
                .. CalendarSummary.Warnings(design),
                .. ClosedUnits.Warn(ClosedUnits.IsClosed(design.Target) ? [.. design.Treated, .. closed] : closed),
                .. HistoryWarnings.Of(design, [likeliest], experiment.Horizons.Max(), run.Silent()),
            ],
        };
    }

    /// <summary>Refuses what does not suit an experiment that is still to come.</summary>
    public static void Check(IReadOnlyList<int> horizons, double power, FitOptions options)
    {
        OptionRules.AtLeast(horizons.DefaultIfEmpty(0).Min(), 1, "horizon");
        OptionRules.Share(power, "power", "0.8");
        if (power <= 1 - options.Level + 1e-12)
        {
            throw new OptionException(
                "invalid-option",
                $"{Mention.Of("power")} must be above {Phrase.Number(1 - options.Level)}, which the test reaches with "
                + "no effect at all. The usual one is 0.8.");
        }

        ExperimentRules.RefuseAll(options);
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

    /// <summary>
    /// The group inside the history of all units, as a plan would pose it, so that both have the same placebos. A group
    /// that could not be among the controls, such as one with gaps, keeps its own design.
    /// </summary>
    private static (Design History, Problem? Group) Among(
        Panel panel, Assignment treated, Design own, FitOptions options)
    {
        Design all;
        try
        {
            all = DesignBuilder.Build(panel, new Assignment([], Start: null), options with { Weights = null });
        }
        catch (PanelException)
        {
            return (own, Problem.Of(own));
        }

        CandidatePool pool = all.Candidates;
        int[] group = [.. Enumerable.Range(0, pool.Units).Where(column => treated.Units.Contains(pool.Unit(column)))];
        return group.Length == treated.Units.Length && all.Periods.AsSpan().SequenceEqual(own.Periods)
            ? (all, Rehearsals.Pose(own, all, group, []))
            : (own, Problem.Of(own));
    }

    /// <summary>
    /// Units differ in size, so they are ranked by the relative effect. Those with none follow, and then the closed.
    /// </summary>
    private static PowerCandidate[] BestFirst(PowerCandidate[] candidates, HashSet<string> closed)
    {
        bool relative = PowerCandidate.AreRankedByShare(candidates);
        return
        [
            .. candidates
                .OrderBy(one => closed.Contains(one.Units[0]))
                .ThenBy(one => relative ? one.Horizons[0].Relative ?? double.PositiveInfinity : 0)
                .ThenBy(one => one.Horizons[0].MinimumDetectableEffect),
        ];
    }
}
