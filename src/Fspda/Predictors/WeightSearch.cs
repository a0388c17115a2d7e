using Fspda.Numerics;
using static Fspda.Tuning.PredictorTuning;

namespace Fspda.Predictors;

/// <summary>
/// Looks for the predictors' weights with the least loss. The loss has a local minimum on nearly every face of the
/// controls' hull. So weights are drawn only to find faces, and on each the minimum is found exactly.
/// </summary>
internal sealed class WeightSearch(NestedProblem problem, bool isRefit, RunOptions run)
{
    /// <summary>Two losses this close are the same but for rounding.</summary>
    private const double Same = 1e-7;

    // The draws are a fixed part of the method, so the user's seed does not move the estimate.
    private readonly RandomStream random = new(0, problem.Size);
    private readonly Dictionary<long, Match> faces = [];

    public Match Run()
    {
        Match floor = problem.Floor();
        Match even = problem.Solve([.. Enumerable.Repeat(1.0, problem.Size)]);

        // If the predictors can all be matched exactly, every v gives the same w.
        bool isExact = Vectors.Dot(even.Misfit, even.Misfit) < Same * Same;
        return isExact || problem.Size == 1 || IsAsGood(even, floor) ? even : Evened(floor) ?? Search(even);
    }

    private static bool IsAsGood(Match match, Match other) => match.Loss <= (other.Loss * (1 + Same)) + (Same * Same);

    /// <summary>A face and its signs. Two that shared a key by chance would only hide one of them.</summary>
    private static long Key(Match match)
    {
        const long Prime = 1_000_003;
        long controls = match.Mix.Controls.Aggregate(1L, (key, control) => (key * Prime) + control);
        return match.Misfit.Aggregate(controls, (key, misfit) => (key * Prime) + (misfit < 0 ? 1 : 0));
    }

    private Match Search(Match even)
    {
        double effort = (problem.Size - 1.0) / (isRefit ? RefitSaving : 1);
        List<Match> starts = [Settle(even)];
        for (int start = 0; start < Starts * effort; start++)
        {
            starts.Add(Settle(problem.Solve(Array.ConvertAll(even.V, _ => Draw()))));
        }

        Match[] best = [.. starts.DistinctBy(Key).OrderBy(match => match.Loss).Take(Survivors)];
        for (int step = 0; step < Steps * effort; step++)
        {
            Match next = Settle(problem.Solve(Near(best[step % best.Length].V)));
            best[step % best.Length] = IsAsGood(next, best[step % best.Length]) ? next : best[step % best.Length];
        }

        Match found = best.Aggregate((one, other) => IsAsGood(one, other) ? one : other);
        return Evened(found) ?? found;
    }

    /// <summary>Many v give one w. The most even is reported, so that the answer does not show the path to it.</summary>
    private Match? Evened(Match match) =>
        problem.Evenest(match) is double[] v && problem.Solve(v) is Match even && IsAsGood(even, match) ? even : null;

    /// <summary>The best match on this one's face.</summary>
    private Match Settle(Match match)
    {
        run.Cancellation.ThrowIfCancellationRequested();
        long key = Key(match);
        if (!faces.TryGetValue(key, out Match? known))
        {
            faces[key] = known = problem.Solve(problem.Slide(match));
        }

        return IsAsGood(match, known) ? match : known;
    }

    private double Draw() => Math.Pow(LeastShare, random.Uniform());

    /// <summary>One weight drawn afresh, or all of them shaken.</summary>
    private double[] Near(double[] v)
    {
        if (random.Below(2) == 0)
        {
            return Array.ConvertAll(v, weight => weight * Math.Exp(1.5 * random.Normal()));
        }

        double[] near = [.. v];
        near[random.Below(v.Length)] = Draw();
        return near;
    }
}
