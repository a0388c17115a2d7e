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

    public ReadOnlySpan<double> Effects => Split.After(Gaps);

    public double Average => Vectors.Mean(Effects);

    public double PreRmspe => Vectors.RootMeanSquare(Split.Before(Gaps));

    public double PostRmspe => Vectors.RootMeanSquare(Effects);

    /// <summary>The half-width of the leading interval: the calibrated one, or else the cross-fitted.</summary>
    public double? Margin(double level) =>
        Calibration?.Average.Margin(level) ?? CrossFittedTest.Run(this, level)?.Upper - Average;

    /// <summary>The half-width of each post-period's band, by the leading test.</summary>
    public double[]? Bands(double level) => Calibration is null
        ? CrossFittedBands.OfPeriods(this, level)
        : Array.ConvertAll(Calibration.Periods(), error => error.Margin(level));

    /// <summary>The half-width of the band for the sum of the effects up to each post-period.</summary>
    public double[]? CumulativeBands(double level) => Calibration is null
        ? CrossFittedBands.OfSums(this, level)
        : [.. Enumerable.Range(1, Split.Post).Select(count => count * Calibration.Running(count - 1).Margin(level))];

    /// <summary>
    /// Where the effects are changes, the half-width of the band for their sum since the last pre-period.
    /// That takes in the periods of anticipation, which the calibration has not seen, so it is stretched over them.
    /// </summary>
    public double[]? LevelBands(double level) => Calibration is null
        ? CrossFittedBands.OfLevels(this, level)
        :
        [
            .. Enumerable.Range(Split.Start - Split.Pre + 1, Split.Post)
                .Select(count => count * Calibration.Running(Math.Min(count, Split.Post) - 1).Margin(level)),
        ];
}
