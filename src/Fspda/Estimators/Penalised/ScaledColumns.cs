using Fspda.Estimators.ActiveSets;
using Fspda.Numerics;

namespace Fspda.Estimators.Penalised;

/// <summary>
/// The candidates as the Lasso sees them: z = (x − mean)/(s·f), where s is the standard deviation with divisor T and
/// f the penalty factor. Without an intercept x is not centred, but s is still taken about the mean, as in glmnet.
/// A constant candidate is a column of zeros. Nothing is copied but the columns asked for.
/// </summary>
internal sealed class ScaledColumns : IColumnSource, IDisposable
{
    private readonly CandidateProducts products;
    private readonly TrainingRows rows;
    private readonly bool intercept;
    private readonly double[] means;
    private readonly double[] scales;
    private readonly double[] lengths;

    public ScaledColumns(PanelMatrix controls, FitTask task, bool intercept, double[]? factors, RunOptions run)
    {
        products = new CandidateProducts(controls, task, run);
        rows = task.Rows;
        this.intercept = intercept;
        means = new double[Count];
        scales = new double[Count];
        lengths = new double[Count];
        double[] values = new double[rows.Count];
        for (int j = 0; j < Count; j++)
        {
            rows.Gather(products.Candidates[j], values);
            means[j] = Vectors.Centre(values);
            double centred = Vectors.Dot(values, values);
            double uncentred = centred + (rows.Count * means[j] * means[j]);
            if (!GrowingRegression.IsConstant(centred, uncentred))
            {
                scales[j] = 1 / (Math.Sqrt(centred / rows.Count) * (factors?[j] ?? 1));
                lengths[j] = scales[j] * Math.Sqrt(intercept ? centred : uncentred);
            }
        }
    }

    public int Count => products.Candidates.Columns;

    public bool Signed => true;

    public ReadOnlySpan<double> Lengths => lengths;

    public ReadOnlySpan<double> Means => means;

    /// <summary>1/(s·f), which turns a weight on z into a coefficient on x.</summary>
    public ReadOnlySpan<double> Scales => scales;

    public double[] Column(int index)
    {
        double[] column = rows.Gather(products.Candidates[index]);
        if (intercept)
        {
            Vectors.Centre(column);
        }

        Vectors.Rescale(column, scales[index]);
        return column;
    }

    public ReadOnlySpan<double> Products(ReadOnlySpan<double> residual)
    {
        Span<double> result = products.With(residual);
        if (!intercept)
        {
            // The residual need not sum to zero, so the part of each first value counts.
            double sum = Vectors.Sum(residual);
            PanelMatrix matrix = products.Candidates;
            for (int j = 0; j < result.Length; j++)
            {
                result[j] += sum * matrix.Values[matrix.Offsets[j]];
            }
        }

        for (int j = 0; j < result.Length; j++)
        {
            result[j] *= scales[j];
        }

        return result;
    }

    public void Dispose() => products.Dispose();
}
