using Fspda.Estimators.Forward;
using Fspda.Numerics;
using static Fspda.Tuning.SelectionTuning;

namespace Fspda.Estimators.Ensembles;

/// <summary>
/// An average of forward selections. It runs in rounds: each holds out a third of the rows, and fits one member on
/// all the candidates and one on each third of a random split. Members are weighted by their fit on all the rows,
/// so where one control is indispensable, the members without it count for nothing.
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
        // A fit and its refits have the same list of candidates, and so can share the lists drawn from it.
        var drawn = new Dictionary<int[], int[][][]>();
        var members = new List<FitTask>(4 * Rounds * tasks.Count);
        int[] first = new int[tasks.Count];
        for (int i = 0; i < tasks.Count; i++)
        {
            FitTask task = tasks[i];
            if (!drawn.TryGetValue(task.Candidates, out int[][][]? offers))
            {
                drawn[task.Candidates] = offers = MemberDraws.Offers(task.Candidates, options.Seed);
            }

            first[i] = members.Count;
            for (int round = 0; round < Rounds; round++)
            {
                TrainingRows rows = MemberDraws.Rows(task.Rows, round, FewestRows(task.Candidates.Length));
                foreach (int[] offer in offers[round])
                {
                    members.Add(new FitTask(task.Target, rows, offer));
                }
            }
        }

        LinearModel[] fits = forward.FitMany(controls, members, run);
        return Workers.Map(tasks.Count, run.Silent(), i =>
        {
            int size = drawn[tasks[i].Candidates][0].Length;
            LinearModel[][] rounds = [.. fits[first[i]..(first[i] + (Rounds * size))].Chunk(size)];
            return MemberAverage.Of(rounds, controls, tasks[i], options.Intercept);
        });
    }
}
