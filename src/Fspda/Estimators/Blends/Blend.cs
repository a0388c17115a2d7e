using Fspda.Estimators.Calendars;
using Fspda.Estimators.Differences;
using Fspda.Estimators.Ensembles;
using Fspda.Numerics;

namespace Fspda.Estimators.Blends;

/// <summary>
/// The method <c>auto</c>: its members, weighted by how well they predict the controls over the very rows that are to
/// be predicted. A trial's weights come from the other trials, so the placebos' errors are as honest as the real one's.
/// Where it helps, the calendar model then takes its <see cref="CalendarShare"/>.
/// </summary>
internal sealed class Blend : Estimator
{
    private readonly Member[] members = Members(new Ensemble(new FitOptions()));

    public override bool LearnsFromPlacebos => true;

    public override bool NeedsControls => false;

    public override LinearModel Fit(PanelMatrix controls, FitTask task, RunOptions run) =>
        new Trials(controls, [task], new PlaceboDraws(this, controls).For(task), run.Silent())
            .Fit(this, run.Silent())[0];

    public override LinearModel[] FitTrials(Trials trials, RunOptions run)
    {
        if (!CalendarShare.Helps(trials))
        {
            return Array.ConvertAll(OfControls(trials, run), model => model.Floored(trials.Controls));
        }

        LinearModel[] others = OfControls(trials, run.Part(0, 0.5));
        return Join(trials, others, new Calendar().FitTrials(trials, run.Part(0.5, 1)));
    }

    private static LinearModel[] Join(Trials trials, LinearModel[] others, LinearModel[] calendars)
    {
        double[] shares = CalendarShare.Of(trials, others, calendars);
        return [.. Enumerable.Range(0, trials.Count).Select(Blended)];

        LinearModel Blended(int i)
        {
            IEnumerable<BlendMember> rest = trials.Ridges[i].Task.Candidates.Length == 0
                ? []
                : others[i].Members.Select(member => member with { Weight = (1 - shares[i]) * member.Weight });
            LinearModel blend = Combine([.. rest, new("calendar", shares[i], calendars[i])], trials.Controls.Rows);
            return (blend with { Calendar = (calendars[i].Calendar!.Value.Forecast, shares[i]) })
                .Floored(trials.Controls);
        }
    }

    /// <summary>The blend of the members that go by the controls alone.</summary>
    private LinearModel[] OfControls(Trials trials, RunOptions run)
    {
        PanelMatrix controls = trials.Controls;
        double[][] ridgeWeights = RidgeWeights.Of(trials);
        LinearModel[][] models = Workers.Map(trials.Count, run, i =>
            Array.ConvertAll(members, one => one.Fit(controls, trials.Ridges[i], ridgeWeights[i], run.Serial())));
        var weights = new BlendWeights(trials, members, models);
        return Workers.Map(trials.Count, run.Silent(), i => Combine(
            [.. weights.Of(i).Select((weight, m) => new BlendMember(members[m].Name, weight, models[i][m]))],
            controls.Rows));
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

    private static LinearModel Combine(BlendMember[] blended, int rows)
    {
        var sums = new SortedDictionary<int, double>();
        double[] carried = new double[rows];
        foreach ((_, double weight, LinearModel model) in blended)
        {
            Vectors.AddScaled(carried.AsSpan(0, model.Carried?.Length ?? 0), weight, model.Carried);
            for (int k = 0; k < model.Columns.Length; k++)
            {
                sums[model.Columns[k]] = sums.GetValueOrDefault(model.Columns[k]) + (weight * model.Coefficients[k]);
            }
        }

        return LinearModel.Dense([.. sums.Keys], [.. sums.Values]) with
        {
            Intercept = blended.Sum(member => member.Weight * member.Model.Intercept),
            Carried = carried,
            Members = blended,
        };
    }
}
