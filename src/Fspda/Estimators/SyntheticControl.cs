using Fspda.Estimators.ActiveSets;
using Fspda.Numerics;

namespace Fspda.Estimators;

/// <summary>
/// Minimises ‖y − Xw‖² over weights w ≥ 0 that sum to 1. With D = X − y that is the shortest Dw. Non-negative least
/// squares on ‖Dv‖² + c²(1 − Σv)² finds it exactly, for any c > 0: write v = t·w, and the best t leaves
/// c²‖Dw‖²/(c² + ‖Dw‖²), which rises with ‖Dw‖. So w = v/Σv, with no large penalty and no ridge.
/// </summary>
internal sealed class SyntheticControl : Estimator
{
    public override LinearModel Fit(PanelMatrix controls, FitTask task, RunOptions run)
    {
        using var gaps = new Gaps(controls, task, run);
        if (gaps.Anchor == 0)
        {
            return new LinearModel(0, [task.Candidates[gaps.Nearest]], [1]);
        }

        double[] target = new double[task.Rows.Count + 1];
        target[^1] = gaps.Anchor;
        var active = new ActiveSet(gaps, target);
        bool optimal = active.Minimise(0);
        (int[] positions, double[] weights) = active.Solution();
        double total = Vectors.Sum(weights);
        Array.Sort(positions, weights);
        int[] columns = Array.ConvertAll(positions, position => task.Candidates[position]);
        return new LinearModel(0, columns, Array.ConvertAll(weights, weight => weight / total))
        {
            Warnings = optimal ? [] : [ActiveSet.Unfinished],
        };
    }

    /// <summary>Each candidate less the target, with c as one more row.</summary>
    private sealed class Gaps : IColumnSource, IDisposable
    {
        private readonly CandidateProducts products;
        private readonly TrainingRows rows;
        private readonly double[] target;
        private readonly double[] targetChanges;
        private readonly double[] firstGaps;
        private readonly double[] lengths;

        public Gaps(PanelMatrix controls, FitTask task, RunOptions run)
        {
            products = new CandidateProducts(controls, task, run);
            rows = task.Rows;
            target = rows.Gather(task.Target.Span);
            targetChanges = [.. target];
            Vectors.Rescale(targetChanges, 1, -task.Target.Span[0]);
            firstGaps = new double[Count];
            lengths = new double[Count];
            double[] gap = new double[rows.Count];
            for (int j = 0; j < Count; j++)
            {
                Fill(j, gap);
                firstGaps[j] = products.Candidates[j][0] - task.Target.Span[0];
                lengths[j] = Math.Sqrt(Vectors.Dot(gap, gap));
                Nearest = lengths[j] < lengths[Nearest] ? j : Nearest;
            }

            Anchor = lengths[Nearest];
            for (int j = 0; j < Count; j++)
            {
                lengths[j] = double.Hypot(lengths[j], Anchor);
            }
        }

        public int Nearest { get; }

        /// <summary>
        /// c, the distance to the nearest candidate. It keeps Σv between ½ and 1, whatever the scale.
        /// </summary>
        public double Anchor { get; }

        public int Count => products.Candidates.Columns;

        public bool Signed => false;

        public ReadOnlySpan<double> Lengths => lengths;

        public double[] Column(int index)
        {
            double[] column = new double[rows.Count + 1];
            Fill(index, column.AsSpan(..^1));
            column[^1] = Anchor;
            return column;
        }

        public ReadOnlySpan<double> Products(ReadOnlySpan<double> residual)
        {
            // x − y is (x − x₀) − (y − y₀) + (x₀ − y₀), so a level that they share costs no digits.
            ReadOnlySpan<double> misfit = residual[..^1];
            Span<double> result = products.With(misfit);
            Vectors.AddScaled(result, Vectors.Sum(misfit), firstGaps);
            Vectors.Rescale(result, 1, (Anchor * residual[^1]) - Vectors.Dot(targetChanges, misfit));
            return result;
        }

        public void Dispose() => products.Dispose();

        private void Fill(int index, Span<double> gap)
        {
            rows.Gather(products.Candidates[index], gap);
            Vectors.AddScaled(gap, -1, target);
        }
    }
}
