using Fspda.Numerics;
using static Fspda.Tuning.CalendarTuning;

namespace Fspda.Estimators.Calendars;

/// <summary>
/// A series as a regression sees it: as it is, or as the logarithm of itself plus a share of its mean, and then with a
/// mean of 0 and a variance of 1. Only the training rows are read.
/// </summary>
internal sealed class Rescaling
{
    /// <summary>A prediction in logs stops this far above the largest value seen, so that it cannot overflow.</summary>
    private const double MostLogExcess = 5;

    private readonly double[] known;
    private readonly TrainingRows rows;
    private readonly double? shift;
    private readonly double mean;
    private readonly double spread;

    public Rescaling(ReadOnlySpan<double> series, TrainingRows rows, int length, bool inLogs)
    {
        this.rows = rows;
        known = rows.Gather(series);
        shift = inLogs ? Shift(known) : null;
        double[] values = inLogs ? Logs(known, new TrainingRows(known.Length)) : [.. known];
        mean = Vectors.Centre(values);
        spread = Vectors.RootMeanSquare(values);
        Vectors.Rescale(values, spread > 0 ? 1 / spread : 0);
        Values = new double[length];
        rows.Scatter(values, Values);
    }

    /// <summary>Zero outside the training rows.</summary>
    public double[] Values { get; }

    /// <summary>How far the series moves with one unit of <see cref="Values"/>, at its mean.</summary>
    public double Slope => spread * (shift is null ? 1 : LogUnit(known));

    /// <summary>A value below zero, which only a later row can have, counts as zero.</summary>
    public static double[] Logs(ReadOnlySpan<double> series, TrainingRows rows)
    {
        double shift = Shift(rows.Gather(series));
        return Array.ConvertAll(series.ToArray(), value => Math.Log(Math.Max(0, value) + shift));
    }

    /// <summary>How far a series moves with one unit of its <see cref="Logs"/>, at its mean.</summary>
    public static double LogUnit(double[] known) => Vectors.Mean(known) + Shift(known);

    /// <summary>
    /// How far the series moved for each unit of <see cref="Values"/>, in a move that ended at a value.
    /// </summary>
    public double SlopeBack(double end, double move) => shift is not double by ? spread
        : Math.Abs(spread * move) < 1e-8 ? (end + by) * spread
        : (end + by) * (1 - Math.Exp(-spread * move)) / move;

    /// <summary>A forecast of <see cref="Values"/> as one of the series.</summary>
    public Forecast Undo(Forecast forecast, RowRange predicted)
    {
        double[] path = [.. forecast.Path];
        double[] slopes = Array.ConvertAll(path, _ => spread);
        if (shift is double by)
        {
            // The mean of logs is below the log of the mean. The training rows show by how much.
            double most = Values.Max() + (MostLogExcess / spread);
            path = Array.ConvertAll(path, value => Math.Exp(mean + (spread * Math.Min(value, most))));
            Vectors.Rescale(path, LogUnit(known) / Vectors.Mean(rows.Gather(path)));
            Vectors.Multiply(slopes, path);
            Vectors.Rescale(path, 1, -by);
        }
        else
        {
            Vectors.Rescale(path, spread, mean);
        }

        static double[] Times(double[] variances, double[] by) => [.. variances.Zip(by, (v, one) => v * one * one)];
        double[] later = predicted.Of(slopes).ToArray();
        return new Forecast(
            path,
            Times(forecast.Periods, later),
            Times(forecast.Running, Vectors.RunningMeans(later)),
            forecast.Step * Vectors.MeanSquare(rows.Gather(slopes)));
    }

    private static double Shift(double[] known) => (LogShift * Vectors.Mean(known)) + 1e-300;
}
