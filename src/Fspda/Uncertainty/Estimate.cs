using Fspda.Calibrating;
using Fspda.Designs;
using Fspda.Estimators;
using Fspda.Numerics;

namespace Fspda.Uncertainty;

/// <summary>A problem's fitted model and its gaps, with the refits that show how far it can be trusted.</summary>
internal sealed class Estimate
{
    public Estimate(PanelMatrix controls, Problem problem, LinearModel model)
    {
        Model = model;
        Split = problem.Split;
        Counterfactual = model.Predict(controls);
        Gaps = problem.Target[..Split.End].ToArray();
        double spread = Vectors.MeanSquare(Vectors.Centred(Split.Before(Gaps)));
        double level = Vectors.MeanSquare(Split.Before(Gaps)) + (model.Intercept * model.Intercept);
        Rounding = Math.Sqrt(GrowingRegression.RoundingError(spread, level));
        Vectors.AddScaled(Gaps, -1, Counterfactual);
    }

    public LinearModel Model { get; }

    public Split Split { get; }

    public double[] Counterfactual { get; }

    /// <summary>Observed minus counterfactual in every row up to the split's end.</summary>
    public double[] Gaps { get; }

    /// <summary>The size below which a gap or a standard error counts as zero.</summary>
    public double Rounding { get; }

    /// <summary>Null where the method has no refits, or the pre-period is too short to hold any out.</summary>
    public HeldOutErrors? Errors { get; set; }

    /// <summary>Null unless it was asked for, or if the pre-period is fitted exactly.</summary>
    public Calibration? Calibration { get; set; }

    /// <summary>For an experiment that is watched while it runs, the number of periods that it is to last.</summary>
    public int? PlannedPeriods { get; set; }

    public ReadOnlySpan<double> Effects => Split.After(Gaps);

    /// <summary>The pre-period's residuals: held out, unless the method has no refits.</summary>
    public ReadOnlySpan<double> Residuals => Errors?.Residuals ?? Split.Before(Gaps);

    public double Average => Vectors.Mean(Effects);

    public double PreRmspe => Vectors.RootMeanSquare(Split.Before(Gaps));

    public double PostRmspe => Vectors.RootMeanSquare(Effects);
}
