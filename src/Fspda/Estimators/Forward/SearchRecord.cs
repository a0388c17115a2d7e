using Fspda.Numerics;

namespace Fspda.Estimators.Forward;

/// <summary>The columns that a forward search has added to its regression, and the model that it ends with.</summary>
internal sealed class SearchRecord(FitOptions options, FitTask task, GrowingRegression regression)
{
    private readonly StoppingRule rule = new(options, task.Rows.Count, task.Candidates.Length);
    private readonly List<int> chosen = new(StoppingRule.UsualSteps);

    /// <summary>Whether to search at all. A constant target, or a size of 0, needs no step.</summary>
    public bool Continues() => rule.Continues(regression.IsExact ? 0 : regression.Rss);

    /// <summary>Whether to go on, now that the regression has taken in a column.</summary>
    public bool Continues(int added)
    {
        chosen.Add(added);
        return Continues();
    }

    public LinearModel Conclude()
    {
        (int size, StopReason reason, SearchPath path) = rule.Conclude(chosen);
        (double intercept, double[] coefficients) = regression.Solve(size);
        int[] columns = new int[size];
        chosen.CopyTo(0, columns, 0, size);
        return new LinearModel(intercept, columns, coefficients) { StopReason = reason, Path = path };
    }
}
