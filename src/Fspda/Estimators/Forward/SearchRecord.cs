using System.Runtime.InteropServices;
using Fspda.Numerics;

namespace Fspda.Estimators.Forward;

/// <summary>
/// A forward search's regression, the columns that it has added, and the model that it ends with. It serves one search
/// after another.
/// </summary>
/// <param name="options">The criterion, sizes and intercept.</param>
/// <param name="mostRows">The most training rows of any task.</param>
/// <param name="keepsPath">Whether a model tells how the search went and why it stopped.</param>
internal sealed class SearchRecord(FitOptions options, int mostRows, bool keepsPath)
{
    private readonly StoppingRule rule = new(options);
    private readonly List<int> chosen = [];
    private FitTask? last;

    public GrowingRegression Regression { get; } = new(mostRows, options.Intercept);

    /// <summary>Whether to search at all. A constant target, or a size of 0, needs no step.</summary>
    public bool Begin(FitTask task)
    {
        if (task.Rows == last?.Rows && task.Target.Equals(last.Target))
        {
            Regression.Rewind();
        }
        else
        {
            Regression.Restart(task.Target.Span, task.Rows);
        }

        last = task;
        rule.Restart(task.Rows.Count, task.Candidates.Length);
        chosen.Clear();
        return Continues();
    }

    /// <summary>Whether to go on, now that the regression has taken in a column.</summary>
    public bool Continues(int added)
    {
        chosen.Add(added);
        return Continues();
    }

    /// <summary>Whether the next step, if it gains no more than this, would be rejected and shown to nobody.</summary>
    public bool CanSkipLastStep(double gain) => !keepsPath && rule.WouldRise(gain);

    public LinearModel Conclude()
    {
        int size = rule.Size();
        (double intercept, double[] coefficients) = Regression.Solve(size);
        return new LinearModel(intercept, CollectionsMarshal.AsSpan(chosen)[..size].ToArray(), coefficients)
        {
            StopReason = keepsPath ? rule.Reason(size) : null,
            Path = keepsPath ? rule.Path([.. chosen]) : null,
        };
    }

    private bool Continues() => rule.Continues(Regression.IsExact ? 0 : Regression.Rss);
}
