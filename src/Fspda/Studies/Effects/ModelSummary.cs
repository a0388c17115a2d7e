using Fspda.Designs;
using Fspda.Estimators;
using Fspda.Numerics;
using Fspda.Uncertainty;
using static Fspda.Amounts;

namespace Fspda.Studies.Effects;

/// <summary>A fitted model in the controls' names.</summary>
internal static class ModelSummary
{
    public static Model Of(Design design, Estimate estimate)
    {
        LinearModel model = estimate.Model;
        double? tss = TotalSumOfSquares(design.Split.Before(design.Target));
        double[]? importances = Importances(design, model);
        var controls = new ModelControl[model.Columns.Length];
        for (int i = 0; i < controls.Length; i++)
        {
            controls[i] = new ModelControl
            {
                Unit = design.Candidates.Name(model.Columns[i]),
                Coefficient = model.Coefficients[i],
                Share = model.Shares?[i],
                Importance = importances?[i],
            };
        }

        SelectionStep[] steps = model.Path is null ? [] : Steps(design, model.Path, tss);
        int kept = Math.Min(steps.Length, controls.Length);
        return new Model
        {
            Intercept = model.Intercept,
            Controls = [.. controls.OrderByDescending(control => control.Importance)],
            RSquared = 1 - (design.Split.Pre * estimate.PreRmspe * estimate.PreRmspe / tss),
            Rmspe = estimate.PreRmspe,
            HeldOutRmspe = estimate.Errors is null ? null : Vectors.RootMeanSquare(estimate.Errors.Residuals),
            StopReason = model.StopReason,
            Path = steps[..kept],
            RejectedSteps = steps[kept..],
            EmptyCriterion = model.Path is null ? null : Finite(model.Path.Criteria[0]),
            Lambda = model.Lambda,
            ErrorAutocorrelation = model.ErrorAutocorrelation,
            Carried = model.Carried is null ? null : Vectors.Mean(design.Split.After(model.Carried)),
            Members = [.. model.Members.Select(member => Member(design, member)).OrderByDescending(one => one.Weight)],
            Parts = CalendarSummary.Parts(design, estimate),
        };
    }

    /// <summary>For a dense model, each column's share of the counterfactual's movement before the start.</summary>
    public static double[]? Importances(Design design, LinearModel model)
    {
        if (!model.IsDense)
        {
            return null;
        }

        double[] movements = Movements(design, model);
        return Vectors.Sum(movements) > 0 ? Vectors.Normalise(movements) : movements;
    }

    /// <summary>The size of each column's coefficient, times its standard deviation before the start.</summary>
    public static double[] Movements(Design design, LinearModel model) =>
    [
        .. model.Columns.Zip(model.Coefficients, (column, coefficient) => Math.Abs(coefficient)
            * Vectors.RootMeanSquare(Vectors.Centred(design.Split.Before(design.Controls[column])))),
    ];

    /// <summary>The sum of squares about the mean, or null for a constant series.</summary>
    public static double? TotalSumOfSquares(ReadOnlySpan<double> series)
    {
        double[] centred = Vectors.Centred(series);
        double tss = Vectors.Dot(centred, centred);
        return GrowingRegression.IsConstant(tss, Vectors.Dot(series, series)) ? null : tss;
    }

    private static ModelMember Member(Design design, BlendMember member) => new()
    {
        Name = member.Name,
        Weight = member.Weight,
        Effect = Vectors.Mean(design.Split.After(Vectors.Less(design.Target, member.Model.Predict(design.Controls)))),
    };

    private static SelectionStep[] Steps(Design design, SearchPath path, double? tss)
    {
        var steps = new SelectionStep[path.Columns.Count];
        for (int i = 0; i < steps.Length; i++)
        {
            steps[i] = new SelectionStep
            {
                Unit = design.Candidates.Name(path.Columns[i]),
                RSquared = 1 - (path.Rss[i + 1] / tss),
                Criterion = Finite(path.Criteria[i + 1]),
            };
        }

        return steps;
    }
}
