using Fspda.Estimators.Differences;
using Fspda.Estimators.Ensembles;
using Fspda.Numerics;

namespace Fspda.Estimators.Blends;

/// <summary>
/// The method <c>auto</c>: its members, weighted by how well they predict the controls over the very rows that are to
/// be predicted. A trial's weights come from the other trials, so the placebos' errors are as honest as the real one's.
/// </summary>
internal sealed class Blend : Estimator
{
    private readonly Member[] members = Members(new Ensemble(new FitOptions()));

    public override bool LearnsFromPlacebos => true;

    public override LinearModel Fit(PanelMatrix controls, FitTask task, RunOptions run) =>
        new Trials(controls, [task], new PlaceboDraws(this, controls).For(task), run.Silent())
            .Fit(this, run.Silent())[0];

    public override LinearModel[] FitTrials(Trials trials, RunOptions run)
    {
        PanelMatrix controls = trials.Controls;
        double[][] ridgeWeights = RidgeWeights.Of(trials);
        LinearModel[][] models = Workers.Map(trials.Count, run, i =>
            Array.ConvertAll(members, one => one.Fit(controls, trials.Ridges[i], ridgeWeights[i], run.Serial())));
        var weights = new BlendWeights(trials, members, models);
        return Workers.Map(trials.Count, run.Silent(), i => Combine(models[i], weights.Of(i), controls.Rows));
    }

    private static Member[] Members(Ensemble ensemble) =>
    [
        Member.Of("ensemble", ensemble),
        Member.Of("ensemble-in-changes", new InChanges(ensemble)),
        Member.Of("synthetic-did", new SyntheticDid()) with { IsConvex = true },
        Member.Of("synthetic-control", new SyntheticControl()) with { IsConvex = true },
        Member.OfRidges("gls-ridge", rescaled: false),
        Member.OfRidges("gls-ridge-rescaled", rescaled: true),
    ];

    private LinearModel Combine(LinearModel[] models, double[] weights, int rows)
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
            Members = [.. members.Select((member, m) => new BlendMember(member.Name, weights[m], models[m]))],
        };
    }
}
