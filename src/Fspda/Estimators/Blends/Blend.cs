using Fspda.Estimators.Differences;
using Fspda.Estimators.Ensembles;
using Fspda.Estimators.Ridges;
using Fspda.Numerics;

namespace Fspda.Estimators.Blends;

/// <summary>
/// The method <c>auto</c>: six members, weighted by how well they predict the controls over the very rows that are to
/// be predicted. A trial's weights come from the other trials, so the placebos' errors are as honest as the real one's.
/// </summary>
internal sealed class Blend(FitOptions options) : Estimator
{
    private readonly Member[] members = Members(new Ensemble(new FitOptions { Seed = options.Seed }));

    public override bool LearnsFromPlacebos => true;

    public override LinearModel Fit(PanelMatrix controls, FitTask task, RunOptions run) =>
        new Trials(controls, [task], new PlaceboDraws(this, controls, options.Seed).For(task), run.Silent())
            .Fit(this, run.Silent())[0];

    public override LinearModel[] FitTrials(Trials trials, RunOptions run)
    {
        PanelMatrix controls = trials.Controls;
        double[][] ridgeWeights = RidgeWeights.Of(trials);
        LinearModel[][] models = Workers.Map(trials.Count, run, i =>
        {
            RidgeMixture ridges = trials.Ridges[i];
            return (LinearModel[])
            [
                .. members.Select(member => member.Fit(controls, ridges.Task, run.Serial())),
                ridges.Average(RidgeWeights.Half(ridgeWeights[i], rescaled: false)),
                ridges.Average(RidgeWeights.Half(ridgeWeights[i], rescaled: true)),
            ];
        });

        string[] names = [.. members.Select(member => member.Name), "gls-ridge", "gls-ridge-rescaled"];
        var weights = new BlendWeights(trials, models, Array.ConvertAll(members, member => member.Convex));
        return Workers.Map(trials.Count, run.Silent(), i => Combine(names, models[i], weights.Of(i), controls.Rows));
    }

    private static Member[] Members(Ensemble ensemble) =>
    [
        new("ensemble", ensemble),
        new("ensemble-in-changes", new InChanges(ensemble)),
        new("synthetic-did", new SyntheticDid(), Convex: true),
        new("synthetic-control", new SyntheticControl(), Convex: true),
    ];

    private static LinearModel Combine(string[] names, LinearModel[] models, double[] weights, int rows)
    {
        var sums = new SortedDictionary<int, double>();
        double[] carried = new double[rows];
        foreach ((LinearModel model, double weight) in models.Zip(weights))
        {
            Vectors.AddScaled(carried.AsSpan(0, model.Carried?.Length ?? 0), weight, model.Carried);
            for (int k = 0; k < model.Columns.Length; k++)
            {
                sums[model.Columns[k]] = sums.GetValueOrDefault(model.Columns[k]) + (weight * model.Coefficients[k]);
            }
        }

        return LinearModel.Dense([.. sums.Keys], [.. sums.Values]) with
        {
            Intercept = Vectors.Dot(weights, Array.ConvertAll(models, model => model.Intercept)),
            Carried = carried,
            Members = [.. names.Select((name, m) => new BlendMember(name, weights[m], models[m]))],
        };
    }

    /// <summary>A convex member is a mean of controls, and so cannot reach a unit that is unlike them all.</summary>
    private sealed record Member(string Name, Estimator Estimator, bool Convex = false)
    {
        /// <summary>On a view of the task's candidates alone, since a forward search reads every column.</summary>
        public LinearModel Fit(PanelMatrix controls, FitTask task, RunOptions run)
        {
            PanelMatrix own = controls.Select(task.Candidates);
            LinearModel model = Estimator.Fit(own, task with { Candidates = own.AllColumns() }, run);
            return model with { Columns = Array.ConvertAll(model.Columns, k => task.Candidates[k]) };
        }
    }
}
