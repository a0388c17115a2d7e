using Fspda.Estimators.Forward;
using Fspda.Numerics;

namespace Fspda.Estimators.Subsets;

/// <summary>
/// The best subset known at each size, starting from forward selection's, and the RSS that a subset must get under
/// to matter. A subset is refitted on the panel before it counts, so no number in a result comes from the search.
/// </summary>
internal sealed class Incumbents
{
    /// <summary>A subset must be better by more than the search's own rounding, or it is a tie.</summary>
    private const double TieMargin = 1e-10;

    private readonly PanelMatrix controls;
    private readonly FitTask task;
    private readonly bool intercept;
    private readonly RunOptions run;
    private readonly int[][] subsets;
    private readonly double[] rss;
    private readonly double[] bars;
    private Func<int, double> bar = _ => 0;

    public Incumbents(PanelMatrix controls, FitTask task, bool intercept, int largest, RunOptions run)
    {
        this.controls = controls;
        this.task = task;
        this.intercept = intercept;
        this.run = run;
        var forward = new ForwardSelection(new FitOptions { Size = largest, Intercept = intercept });
        SearchPath path = forward.Fit(controls, task, run).Path!;
        rss = [.. path.Rss];
        subsets = [.. Enumerable.Range(0, rss.Length).Select(size => path.Columns.Take(size).Order().ToArray())];
        bars = new double[rss.Length];
    }

    /// <summary>
    /// The largest size. It is below the one asked for if the fit is exact or the candidates run out.
    /// </summary>
    public int Largest => rss.Length - 1;

    public IReadOnlyList<double> Rss => rss;

    /// <summary>By size, the RSS to get under; zero for a size that is not sought.</summary>
    public ReadOnlySpan<double> Bars => bars;

    /// <summary>Seeks the best subset of one size.</summary>
    public void SeekSize(int sought) => Seek(size => size == sought ? rss[size] : 0);

    /// <summary>
    /// Seeks only the minimum of a criterion T·log RSS + penalty(size). That is far less work, because the leader at
    /// one size then sets a bar for every other.
    /// </summary>
    public void SeekMinimum(InformationCriterion criterion)
    {
        double[] penalties = [.. Enumerable.Range(0, rss.Length).Select(size => criterion.Value(1, size))];
        Seek(size =>
        {
            int leader = criterion.Choose(rss);
            double allowance = Math.Exp((penalties[leader] - penalties[size]) / task.Rows.Count);

            // An exact leader sets no bar, since it yields only to a smaller exact fit.
            return rss[leader] == 0 ? rss[size] : rss[leader] * allowance;
        });
    }

    public void Offer(ReadOnlySpan<int> columns)
    {
        int[] subset = [.. columns];
        Array.Sort(subset);
        (LinearModel model, double found) = Fit(subset);
        int size = model.Columns.Length;
        if (found < rss[size] * (1 - TieMargin))
        {
            (subsets[size], rss[size]) = (model.Columns, found);
            Seek(bar);
        }
    }

    public LinearModel Model(int size) => Fit(subsets[size]).Model;

    private (LinearModel Model, double Rss) Fit(int[] subset) =>
        LeastSquares.Solve(controls, task with { Candidates = subset }, intercept, run);

    private void Seek(Func<int, double> barAt)
    {
        bar = barAt;
        bool exact = false;
        for (int size = 0; size < bars.Length; size++)
        {
            // Nothing improves on an exact fit, at its size or above.
            exact |= rss[size] == 0;
            bars[size] = exact ? 0 : bar(size) * (1 - TieMargin);
        }
    }
}
