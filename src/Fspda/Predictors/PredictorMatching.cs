using Fspda.Designs;
using Fspda.Estimators;
using Fspda.Numerics;
using Fspda.Tuning;
using Fspda.Uncertainty;

namespace Fspda.Predictors;

/// <summary>
/// Abadie, Diamond and Hainmueller's synthetic control, which matches predictors. A refit takes each predictor over
/// its own training rows only, and goes without one that has none there. With none left it matches the outcomes.
/// </summary>
internal sealed class PredictorMatching(Predictor[] predictors) : Estimator
{
    /// <summary>The estimator of a study that may have predictors, which only its design can supply.</summary>
    public static Estimator OrMethod(Design design, FitOptions options) => options.Predictors.Count == 0
        ? Methods.Create(options)
        : new PredictorMatching(Predictor.Of(design, options));

    /// <summary>The balance table. It repeats the real fit, so that models need not carry its weights.</summary>
    public static PredictorBalance[] Balance(Design design, FitOptions options, RunOptions run)
    {
        if (options.Predictors.Count == 0)
        {
            return [];
        }

        FitTask task = Problem.Of(design).Task;
        Predictor[] given = Predictor.Of(design, options);
        (LinearModel model, Dictionary<Predictor, double> weights) =
            new PredictorMatching(given).Solve(design.Controls, task, run);
        return Array.ConvertAll(given, predictor =>
        {
            double[] means = predictor.Means(task.Rows)!;
            return new PredictorBalance
            {
                Name = predictor.Name,
                Weight = weights[predictor],
                Treated = means[^1],
                Synthetic = model.Columns.Zip(model.Coefficients, (column, weight) => weight * means[column]).Sum(),
                Controls = means[..^1].Average(),
            };
        });
    }

    public override LinearModel Fit(PanelMatrix controls, FitTask task, RunOptions run) =>
        Solve(controls, task, run).Model;

    /// <summary>Each candidate's mean less the target's, in standard deviations. Null if that says nothing.</summary>
    private static double[]? Gaps(Predictor predictor, FitTask task)
    {
        if (predictor.Means(task.Rows) is not double[] means)
        {
            return null;
        }

        double target = task.StandIn is int unit ? means[unit] : means[^1];
        double[] own = Array.ConvertAll(task.Candidates, column => means[column]);
        double spread = Predictor.Spread([.. own, target]);
        return spread > 0 ? Array.ConvertAll(own, mean => (mean - target) / spread) : null;
    }

    private (LinearModel Model, Dictionary<Predictor, double> Weights) Solve(
        PanelMatrix controls, FitTask task, RunOptions run)
    {
        // Rounding can turn a search towards another minimum, so predictors and controls go in an order of their own.
        (Predictor Predictor, double[] Gaps)[] used =
        [
            .. from predictor in predictors.OrderBy(predictor => predictor.Name, StringComparer.Ordinal)
               let gaps = Gaps(predictor, task)
               where gaps is not null
               select (predictor, gaps),
        ];
        if (used.Length == 0)
        {
            return (new SyntheticControl().Fit(controls, task, run), []);
        }

        double[] target = task.Rows.Gather(task.Target.Span);
        var byValues = Comparer<double[]>.Create((one, other) => one.AsSpan().SequenceCompareTo(other));
        (int Column, double[] Predictors, double[] Outcomes)[] sorted =
        [
            .. task.Candidates
                .Select((column, place) => (
                    Column: column,
                    Predictors: Array.ConvertAll(used, one => one.Gaps[place]),
                    Outcomes: Vectors.Less(task.Rows.Gather(controls[column]), target)))
                .OrderBy(control => control.Outcomes, byValues)
                .ThenBy(control => control.Predictors, byValues),
        ];
        double[][] outcomes = Array.ConvertAll(sorted, control => control.Outcomes);
        double usual = Math.Sqrt(outcomes.Average(gaps => Vectors.Dot(gaps, gaps)));
        Array.ForEach(outcomes, gaps => Vectors.Rescale(gaps, usual > 0 ? 1 / usual : 1));

        var problem = new NestedProblem(Array.ConvertAll(sorted, control => control.Predictors), outcomes);
        Match match = new WeightSearch(problem, isRefit: task.Rows.HoleEnd > task.Rows.HoleStart, run).Run();
        Mix mix = match.Mix.WithAtLeast(PredictorTuning.LeastControl);
        int[] columns = Array.ConvertAll(mix.Controls, place => sorted[place].Column);
        Array.Sort(columns, mix.Weights);
        return (
            new LinearModel(0, columns, mix.Weights),
            used.Select(one => one.Predictor).Zip(Vectors.Normalise(match.V)).ToDictionary());
    }
}
