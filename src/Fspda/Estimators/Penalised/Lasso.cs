using Fspda.Numerics;
using static Fspda.Tuning.SelectionTuning;

namespace Fspda.Estimators.Penalised;

/// <summary>The Lasso on glmnet's scale, at a given λ or at the one on a grid with the lowest criterion.</summary>
/// <param name="options">The λ or the criterion, the largest size, and the intercept.</param>
/// <param name="grid">The values of λ to try, in any order, in place of the default hundred.</param>
internal sealed class Lasso(FitOptions options, IReadOnlyList<double>? grid = null) : Estimator
{
    /// <summary>A given λ is reached in this many stages, which spares the solver most wrong entries.</summary>
    private const int Stages = 20;

    private readonly double[]? falling = grid?.OrderDescending().ToArray();

    public override LinearModel Fit(PanelMatrix controls, FitTask task, RunOptions run) =>
        Fit(controls, task, null, task.Candidates.Length, run);

    /// <summary>With a penalty factor for each candidate, and the N that the criterion counts.</summary>
    public LinearModel Fit(PanelMatrix controls, FitTask task, double[]? factors, int candidates, RunOptions run)
    {
        using var path = new LassoPath(controls, task, options.Intercept, factors, run);
        if (options.Lambda is double lambda)
        {
            LassoFit[] stages = Array.ConvertAll(path.LogSpaced(lambda, Stages), path.MoveTo);
            return path.Model(stages[^1]);
        }

        return path.Model(Choose(path, task.Rows.Count, candidates)) with { StopReason = StopReason.Criterion };
    }

    private LassoFit Choose(LassoPath path, int rows, int candidates)
    {
        Criterion kind = options.Criterion ?? Criterion.Mbic;
        double penalty = options.Penalty ?? LassoPenalty;
        var criterion = new InformationCriterion(kind, penalty, rows, candidates, options.Intercept);
        int limit = Math.Min(criterion.LargestSize, options.MaxSize ?? int.MaxValue);
        limit = options.AllowRunaway ? limit : Math.Min(limit, rows / 2);

        // The empty model stands in if a given grid has no fit that is small enough.
        LassoFit best = path.MoveTo(Math.Max(path.LargestLambda, falling?[0] ?? 0));
        double lowest = double.PositiveInfinity;
        foreach (LassoFit fit in path.Follow(falling ?? path.DefaultGrid(), limit))
        {
            double value = criterion.Value(fit.Rss, fit.Size);
            if (value < lowest)
            {
                (best, lowest) = (fit, value);
            }
        }

        return best;
    }
}
