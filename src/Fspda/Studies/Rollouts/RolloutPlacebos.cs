using Fspda.Designs;
using Fspda.Numerics;

namespace Fspda.Studies.Rollouts;

/// <summary>A rollout beside made-up ones: among the never treated, and before the real starts.</summary>
internal static class RolloutPlacebos
{
    /// <summary>So many draws give rank p-values down to 0.005, and the fewest down to 0.05.</summary>
    private const int MostDraws = 199;

    private const int FewestDraws = 19;

    /// <summary>The starts move by up to half of the usual past, in so many steps.</summary>
    private const int Moves = 3;

    /// <summary>The work of pooling, for each cell, as <see cref="Placebos.PlaceboWork"/> counts it.</summary>
    private const double WorkPerCell = 5000;

    public static StaggeredPlaceboResult Run(
        Panel panel, IEnumerable<Intervention> starts, FitOptions options, RunOptions run)
    {
        panel = Zeros.Fill(panel, options);
        Assignment[] real = Assignment.OfEachUnit(panel, starts, options, RolloutRules.Pools(options));
        StaggeredResult actual = StaggeredStudy.Run(panel, real, options, run.Silent());
        var madeUp = new MadeUpRollouts(panel, real, options);
        double work = actual.IsPooled
            ? WorkPerCell * madeUp.Never * madeUp.Design.Rows
            : UnitByUnit.Work(madeUp.Design, options);
        int draws = madeUp.Choices(
            options.MaxPlacebos ?? (int)Math.Clamp(Placebos.PlaceboWork.Brief / work, FewestDraws, MostDraws));
        int[] moves =
        [
            .. Enumerable.Range(1, Moves).Select(step => Math.Max(1, step * madeUp.UsualPast / (2 * Moves))).Distinct(),
        ];
        StaggeredPlacebo?[] all = Workers.Map(draws + moves.Length, run, job => job < draws
            ? Placebo(madeUp.InSpace(job, options, run.Serial()), 0)
            : Placebo(madeUp.InTime(moves[job - draws], options, run.Serial()), moves[job - draws]));
        StaggeredPlacebo[] inSpace = [.. all.Take(draws).OfType<StaggeredPlacebo>()];
        double[] tested = [.. inSpace.Select(one => one.PValue).OfType<double>()];
        return new StaggeredPlaceboResult
        {
            Actual = actual,
            InSpace = inSpace,
            InTime = [.. all.Skip(draws).OfType<StaggeredPlacebo>()],
            RankPValue = tested.Length > 0 && actual.Leading?.PValue is double own
                ? (1.0 + tested.Count(p => p <= own)) / (1 + tested.Length)
                : null,
            FalseAlarms = tested.Length == 0 ? null : tested.Average(p => p < 1 - options.Level ? 1.0 : 0),
            Warnings = [.. actual.Warnings, .. tested.Length < FewestDraws ? Few(tested.Length, madeUp.Never) : []],
        };
    }

    private static StaggeredPlacebo? Placebo(MadeUpRollouts.Outcome? outcome, int earlier) =>
        outcome is null ? null : new(outcome.Units.Count, earlier, outcome.Average);

    private static Warning[] Few(int draws, int never) =>
    [
        new Warning(
            "few-placebos",
            $"With {Phrase.Count(draws, "made-up rollout")} among {Phrase.Count(never, "never-treated unit")}, the "
            + "rank cannot reach 5%. Rely on the earlier starts and the event study."),
    ];
}
