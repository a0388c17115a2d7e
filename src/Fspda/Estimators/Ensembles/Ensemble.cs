using Fspda.Estimators.Forward;
using Fspda.Numerics;
using static Fspda.Tuning.SelectionTuning;

namespace Fspda.Estimators.Ensembles;

/// <summary>
/// An average of forward selections. It runs in rounds: each holds out a block of the rows, and fits one member on
/// all the candidates and each further one on those that the members before it passed over. Nothing is drawn at
/// random. Members are weighted by their fit on all the rows, so where one control is indispensable, the members
/// without it count for nothing.
/// </summary>
internal sealed class Ensemble(FitOptions options) : Estimator
{
    private readonly ForwardSelection forward = new(options) { KeepsPaths = false };

    public override int FewestRows(int candidates) => forward.FewestRows(candidates);

    public override void Check(int prePeriods, int candidates) => forward.Check(prePeriods, candidates);

    public override LinearModel Fit(PanelMatrix controls, FitTask task, RunOptions run) =>
        FitMany(controls, [task], run)[0];

    /// <summary>Each problem makes some four hundred members.</summary>
    public override int ProblemsToShare(PanelMatrix controls) => Math.Min(128, forward.ProblemsToShare(controls));

    public override LinearModel[] FitMany(PanelMatrix controls, IReadOnlyList<FitTask> tasks, RunOptions run)
    {
        FitTask[] rounds =
        [
            .. from task in tasks
               from round in Enumerable.Range(0, Rounds)
               let rows = MemberRows.Of(task.Rows, round, FewestRows(task.Candidates.Length))
               select new FitTask(task.Target, rows, task.Candidates),
        ];
        List<LinearModel>[] members = Array.ConvertAll(rounds, _ => new List<LinearModel>(MembersPerRound));
        forward.FitInTurn(controls, rounds, MembersPerRound, Next, run);
        return Workers.Map(tasks.Count, run.Silent(), i => MemberAverage.Of(
            [.. members[(i * Rounds)..((i + 1) * Rounds)].Select(round => round.ToArray())],
            controls,
            tasks[i],
            options.Intercept));

        FitTask? Next(int round, LinearModel model)
        {
            members[round].Add(model);
            if (members[round].Count == MembersPerRound || model.Columns.Length == 0)
            {
                return null;
            }

            int[] rest = Without(rounds[round].Candidates, [.. members[round].SelectMany(member => member.Columns)]);
            return rest.Length == 0 ? null : rounds[round] with { Candidates = rest };
        }
    }

    /// <summary>A rising list less some of its entries. The runs between them are copied whole.</summary>
    private static int[] Without(int[] candidates, int[] taken)
    {
        Array.Sort(taken);
        int[] rest = new int[candidates.Length - taken.Length];
        int from = 0;
        for (int k = 0; k <= taken.Length; k++)
        {
            int to = k < taken.Length ? Array.BinarySearch(candidates, taken[k]) : candidates.Length;
            candidates.AsSpan(from..to).CopyTo(rest.AsSpan(from - k));
            from = to + 1;
        }

        return rest;
    }
}
