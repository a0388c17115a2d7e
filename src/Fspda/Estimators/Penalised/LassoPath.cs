using Fspda.Estimators.ActiveSets;
using Fspda.Numerics;
using static Fspda.Tuning.SelectionTuning;

namespace Fspda.Estimators.Penalised;

/// <summary>
/// The minimisers of RSS/(2T) + λ·Σ f·s·|β| for falling λ, each started from the one before. With the columns of
/// <see cref="ScaledColumns"/> that is the problem of <see cref="ActiveSet"/>, at μ = Tλ.
/// </summary>
internal sealed class LassoPath : IDisposable
{
    private readonly FitTask task;
    private readonly bool intercept;
    private readonly double mean;
    private readonly ScaledColumns columns;
    private readonly ActiveSet active;

    /// <summary>Takes a penalty factor f for each candidate, or null for all ones.</summary>
    public LassoPath(PanelMatrix controls, FitTask task, bool intercept, double[]? factors, RunOptions run)
    {
        this.task = task;
        this.intercept = intercept;
        double[] target = task.Rows.Gather(task.Target.Span);
        double level = Vectors.Dot(target, target);
        mean = intercept ? Vectors.Centre(target) : 0;
        if (GrowingRegression.IsConstant(Vectors.Dot(target, target), level))
        {
            Array.Clear(target);
        }

        columns = new ScaledColumns(controls, task, intercept, factors, run);
        active = new ActiveSet(columns, target);
        foreach (double product in columns.Products(target))
        {
            LargestLambda = Math.Max(LargestLambda, Math.Abs(product) / target.Length);
        }
    }

    /// <summary>The smallest λ at which every coefficient is zero.</summary>
    public double LargestLambda { get; }

    /// <summary>100 values, evenly spaced in logs from <see cref="LargestLambda"/> down to 1% of it.</summary>
    public double[] DefaultGrid() => LogSpaced(LargestLambda * LassoGridDepth, LassoGridSize);

    /// <summary>From <see cref="LargestLambda"/> down to exactly <paramref name="last"/>.</summary>
    public double[] LogSpaced(double last, int count)
    {
        if (!(last < LargestLambda))
        {
            return [last];
        }

        double[] grid = new double[count];
        for (int i = 0; i < count; i++)
        {
            grid[i] = LargestLambda * Math.Pow(last / LargestLambda, i / (count - 1.0));
        }

        grid[^1] = last;
        return grid;
    }

    /// <summary>The fits along a falling grid that have at most <paramref name="largest"/> controls.</summary>
    public IEnumerable<LassoFit> Follow(double[] grid, int largest)
    {
        // Controls can leave as λ falls, but only a few at a time, so from this far the path does not come back.
        int hopeless = largest + 10 + (largest / 4);
        return grid.Select(MoveTo).TakeWhile(fit => fit.Size <= hopeless).Where(fit => fit.Size <= largest);
    }

    public LassoFit MoveTo(double lambda)
    {
        bool optimal = active.Minimise(lambda * task.Rows.Count);
        (int[] positions, double[] weights) = active.Solution();
        return new LassoFit(lambda, active.Rss, positions, weights, optimal);
    }

    /// <summary>A fit on the controls' own scale, in the panel's order.</summary>
    public LinearModel Model(LassoFit fit)
    {
        int[] chosen = new int[fit.Size];
        double[] coefficients = new double[fit.Size];
        double constant = mean;
        for (int i = 0; i < fit.Size; i++)
        {
            int position = fit.Positions[i];
            chosen[i] = task.Candidates[position];
            coefficients[i] = fit.Weights[i] * columns.Scales[position];
            constant -= intercept ? coefficients[i] * columns.Means[position] : 0;
        }

        Array.Sort(chosen, coefficients);
        return new LinearModel(constant, chosen, coefficients)
        {
            Lambda = fit.Lambda,
            Warnings = fit.Optimal ? [] : [ActiveSet.Unfinished],
        };
    }

    public void Dispose() => columns.Dispose();
}

/// <summary>The Lasso at one λ: positions in the list of candidates, and weights on the scaled columns.</summary>
internal sealed record LassoFit(double Lambda, double Rss, int[] Positions, double[] Weights, bool Optimal)
{
    public int Size => Positions.Length;
}
