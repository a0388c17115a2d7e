using Fspda.Estimators.ActiveSets;
using Fspda.Numerics;

namespace Fspda.Estimators.Relaxed;

/// <summary>
/// Minimises ‖β‖² subject to max |η − Σβ| ≤ τ, for one τ after another, where Σ = X′X/T and η = X′y/T. The dual
/// minimises ½‖Σγ‖² − η′γ + τ·Σ|γ|, and β = Σγ. With XX′ = LL′ that is a Lasso on the columns L′x/T, whose target b
/// is the least-squares solution of Lb = y. Those have min(N, T − 1) rows at most, and no N × N matrix is formed.
/// </summary>
internal sealed class RelaxationPath : IColumnSource
{
    private readonly StandardisedPanel panel;
    private readonly CancellationToken cancellation;
    private readonly double[][] factor;
    private readonly double[] lengths;
    private readonly double[] products;
    private readonly ActiveSet dual;

    public RelaxationPath(PanelMatrix controls, FitTask task, RunOptions run)
    {
        cancellation = run.Cancellation;
        panel = new StandardisedPanel(controls, task);
        var qr = new UpdatableQr(panel.Target);
        factor = Array.FindAll(panel.GramFactor(cancellation), column => qr.TryAdd(column, out _));
        double[] target = qr.Coordinates.ToArray();
        qr.Solve(target);

        // A column is as long as one of Σ, which holds N correlations. The solver needs only that bound.
        lengths = new double[Count];
        Array.Fill(lengths, Math.Sqrt(Count));
        products = new double[Count];
        panel.Moments(panel.Target, products);
        LargestTau = products.Max(Math.Abs);
        dual = new ActiveSet(this, target);
    }

    /// <summary>The least τ at which every weight is zero.</summary>
    public double LargestTau { get; }

    public int Count => panel.Columns;

    public bool Signed => true;

    public ReadOnlySpan<double> Lengths => lengths;

    /// <summary>False if rounding kept the solver from the minimum.</summary>
    public bool MoveTo(double tau) => factor.Length == 0 || dual.Minimise(tau);

    /// <summary>Each candidate's coefficient at the last τ, on the series' own scales.</summary>
    public double[] Coefficients()
    {
        double[] mix = new double[panel.Rows];
        (int[] columns, double[] multipliers) = dual.Solution();
        for (int i = 0; i < columns.Length; i++)
        {
            Vectors.AddScaled(mix, multipliers[i], panel[columns[i]]);
        }

        double[] weights = new double[Count];
        panel.Moments(mix, weights);
        return panel.Coefficients(weights);
    }

    public double[] Column(int index) =>
        Array.ConvertAll(factor, direction => Vectors.Dot(direction, panel[index]) / panel.Rows);

    public ReadOnlySpan<double> Products(ReadOnlySpan<double> residual)
    {
        cancellation.ThrowIfCancellationRequested();
        panel.Moments(Vectors.Combine(factor, residual), products);
        return products;
    }
}
