using Fspda.Designs;
using Fspda.Estimators;
using Fspda.Estimators.Forward;
using Fspda.Estimators.Penalised;
using Fspda.Estimators.Subsets;
using Fspda.Studies.Effects;

namespace Fspda.Studies.Comparisons;

/// <summary>
/// How near forward selection and the Lasso come to the best fit of each size: the paper's Theorem 2.
/// </summary>
internal static class CompareBySize
{
    /// <summary>The sizes go this far, or as far as forward selection went if that is further.</summary>
    private const int UsualSizes = 10;

    public static FitAtSize[] Of(Design design, int forwardSize, RunOptions run)
    {
        if (ModelSummary.TotalSumOfSquares(design.Split.Before(design.Target)) is not double tss)
        {
            return [];
        }

        var task = new FitTask(design.Target, design.Split.PreRows, design.Controls.AllColumns());
        var search = new ForwardSelection(new FitOptions { Size = Math.Max(UsualSizes, forwardSize) });
        IReadOnlyList<double> forward = search.Fit(design.Controls, task, run).Path!.Rss;
        int largest = forward.Count - 1;
        double[] best = new BestSubset(new FitOptions()).RssBySize(design.Controls, task, largest, run);
        (double Lasso, double PostLasso)?[] shrunk = LassoRss(design, task, largest, run);
        return
        [
            .. Enumerable.Range(1, largest).Select(size => new FitAtSize
            {
                Size = size,
                Forward = 1 - (forward[size] / tss),
                BestSubset = size < best.Length ? 1 - (best[size] / tss) : null,
                Lasso = 1 - (shrunk[size]?.Lasso / tss),
                PostLasso = 1 - (shrunk[size]?.PostLasso / tss),
            }),
        ];
    }

    /// <summary>
    /// By size, the RSS at the smallest λ on the grid with that many controls, and of least squares on them.
    /// </summary>
    private static (double, double)?[] LassoRss(Design design, FitTask task, int largest, RunOptions run)
    {
        using var path = new LassoPath(design.Controls, task, intercept: true, factors: null, run);
        var fits = new LassoFit?[largest + 1];
        foreach (LassoFit fit in path.Follow(path.DefaultGrid(), largest))
        {
            fits[fit.Size] = fit;
        }

        return Array.ConvertAll(fits, fit => fit is null ? ((double, double)?)null : (fit.Rss, Refit(fit)));

        double Refit(LassoFit fit) =>
            LeastSquares.Solve(design.Controls, task with { Candidates = path.Model(fit).Columns }, true, run).Rss;
    }
}
