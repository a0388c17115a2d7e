using static Fspda.Tuning.CalibrationTuning;

namespace Fspda.Calibrating;

/// <summary>
/// The distribution of one unit's errors: its own scale times Student's t, stretched to fit the placebos' ratios.
/// </summary>
internal sealed class Calibration
{
    private readonly Ratios[] placebos;
    private readonly ErrorScale scale;
    private readonly double factor;
    private readonly double freedom;

    /// <param name="placebos">The ratios to fit.</param>
    /// <param name="scale">The unit's own scale.</param>
    /// <param name="factor">What that is to be multiplied by.</param>
    /// <param name="rows">The number of rows that it was estimated from.</param>
    /// <param name="most">The mean prediction, if the truth cannot be negative.</param>
    public Calibration(Ratios[] placebos, ErrorScale scale, double factor, int rows, double? most = null)
    {
        this.placebos = placebos;
        this.scale = scale;
        this.factor = factor;

        // A scale from few rows makes the tails heavier.
        freedom = 1 / ((1 / TailFreedom) + (1.0 / (rows - 1)));
        Average = Running(scale.Running.Length - 1) with { Most = most };
    }

    /// <summary>Of the error of the average effect.</summary>
    public StudentError Average { get; }

    public required int Placebos { get; init; }

    public required int Rehearsals { get; init; }

    /// <summary>The factor, at least 1, by which the intervals were widened for a unit unlike the placebos.</summary>
    public required double Unlikeness { get; init; }

    /// <summary>The number of units whose mean is predicted.</summary>
    public int Units { get; init; } = 1;

    /// <summary>Of the mean error up to a predicted row. A shorter rehearsal lends its whole mean.</summary>
    public StudentError Running(int row)
    {
        (double, double)[] ratios = Array.ConvertAll(
            placebos, own => (own.Running[Math.Min(row, own.Running.Length - 1)], own.Evidence));
        return Error(scale.Running[row], StudentError.Stretch(ratios, freedom, UsualStretch, UsualStretchPlacebos));
    }

    /// <summary>
    /// Of the error in each predicted row. A mean's error cannot be larger than the mean of its terms' errors, so
    /// where the two calibrations disagree on that, the periods give way.
    /// </summary>
    public StudentError[] Periods()
    {
        (double, double)[] all =
            [.. placebos.SelectMany(own => own.Periods, (own, ratio) => (ratio, own.Evidence / own.Periods.Length))];
        double pooled = StudentError.Stretch(all, freedom, UsualStretch, UsualStretchPlacebos);
        StudentError[] errors = [.. scale.Periods.Select((own, row) => Error(own, Stretch(row)))];
        double lack = Math.Max(1, Average.Scale / errors.Average(error => error.Scale));
        return Array.ConvertAll(errors, error => error with { Scale = lack * error.Scale });

        double Stretch(int row) => StudentError.Stretch(
            [.. from own in placebos where row < own.Periods.Length select (own.Periods[row], own.Evidence)],
            freedom,
            pooled,
            PooledStretchPlacebos);
    }

    /// <summary>The half-widths of a band that holds in all predicted rows at once.</summary>
    public double[] JointMargins(double level)
    {
        StudentError[] errors = Periods();
        double[] stretches = [.. errors.Zip(scale.Periods, (error, own) => error.Scale / (factor * own))];
        double multiplier = WorstPeriod.Multiplier(placebos, stretches, freedom, level)
            * Math.Pow(Units, GroupWorstPower);
        return Array.ConvertAll(errors, error => multiplier * error.Scale);
    }

    private StudentError Error(double own, double stretch) => new(factor * own * stretch, freedom);
}
