using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Fspda.Numerics;

namespace Fspda.Estimators.Ridges;

/// <summary>
/// Kalman's filter for one <see cref="ErrorShape"/> on one task's rows. It turns a series into uncorrelated surprises,
/// on which least squares is generalised least squares, and carries the series into the rows that it has not seen.
/// The state is a level and an AR(1). The first training row fixes the level, and so yields no surprise.
/// </summary>
internal sealed class ErrorFilter
{
    private readonly int first;
    private readonly double rho;
    private readonly double feed;
    private readonly double shown;

    /// <summary>For each row after the first training row. An unseen row has a whitener of zero.</summary>
    private readonly (double Whitener, double LevelGain, double ArGain)[] steps;

    public ErrorFilter(ErrorShape shape, FitTask task)
    {
        TrainingRows rows = task.Rows;
        first = rows.HoleStart == 0 ? rows.HoleEnd : 0;
        rho = shape.Persistence;
        feed = shape.Cumulates ? 1 : 0;
        shown = 1 - feed;
        steps = new (double, double, double)[Math.Max(rows.End, task.Predicted.End) - first - 1];
        PeriodVariances = new double[task.Predicted.Count];
        RunningVariances = new double[task.Predicted.Count];

        // The state's covariance, and that of the predicted rows' sum with the state and with itself.
        double ar = rho > 0 ? 1 : 0;
        double shock = ar * (1 - (rho * rho));
        (double level, double both) = ((shown * ar) + shape.Noise, -shown * ar);
        (double sumLevel, double sumAr, double sum) = (0, 0, 0);
        for (int i = 0; i < steps.Length; i++)
        {
            ar = (rho * rho * ar) + shock;
            level += (2 * feed * rho * both) + (feed * ar) + shape.Walk;
            both = (rho * both) + (feed * ar);
            double withLevel = level + (shown * both);
            double withAr = both + (shown * ar);
            double variance = withLevel + (shown * withAr) + shape.Noise;
            int row = first + 1 + i;
            if (rows.Contains(row))
            {
                steps[i] = (1 / Math.Sqrt(variance), withLevel / variance, withAr / variance);
                level -= withLevel * withLevel / variance;
                both -= withLevel * withAr / variance;
                ar -= withAr * withAr / variance;
                LogDeterminant += Math.Log(variance);
                StepVariance = variance;
            }
            else if (row >= task.Predicted.Start && row < task.Predicted.End)
            {
                sumAr *= rho;
                sumLevel += feed * sumAr;
                sum += (2 * (sumLevel + (shown * sumAr))) + variance;
                (sumLevel, sumAr) = (sumLevel + withLevel, sumAr + withAr);
                double count = row - task.Predicted.Start + 1;
                PeriodVariances[row - task.Predicted.Start] = variance;
                RunningVariances[row - task.Predicted.Start] = sum / (count * count);
            }
        }
    }

    /// <summary>Of the training rows' covariance, once the level is taken out.</summary>
    public double LogDeterminant { get; }

    /// <summary>The variance of the last training row's surprise.</summary>
    public double StepVariance { get; }

    /// <summary>The error variance of each predicted row.</summary>
    public double[] PeriodVariances { get; }

    /// <summary>The error variance of the mean of the predicted rows up to each one.</summary>
    public double[] RunningVariances { get; }

    /// <summary>
    /// Puts into each row after the first training row what the training rows before it lead one to expect. It reads
    /// no other row of the series.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Run(ReadOnlySpan<double> series, Span<double> surprises, Span<double> forecasts)
    {
        // Measuring from the first value keeps the digits of a series with a large mean.
        double origin = series[first];
        (double level, double ar) = (0, 0);
        int seen = 0;
        for (int i = 0; i < steps.Length; i++)
        {
            ar *= rho;
            level += feed * ar;
            double expected = level + (shown * ar);
            (double whitener, double levelGain, double arGain) = steps[i];
            forecasts[first + 1 + i] = origin + expected;
            if (whitener == 0)
            {
                continue;
            }

            double surprise = series[first + 1 + i] - origin - expected;
            surprises[seen++] = whitener * surprise;
            level += levelGain * surprise;
            ar += arGain * surprise;
        }
    }

    /// <summary>
    /// The filter run backwards: the weights on the rows whose product with any series is that of its surprises with
    /// the given ones. So a product with many series needs none of them filtered.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double[] Transposed(ReadOnlySpan<double> surprises)
    {
        double[] weights = new double[first + 1 + steps.Length];
        (double level, double ar) = (0, 0);
        int unseen = surprises.Length;
        for (int i = steps.Length - 1; i >= 0; i--)
        {
            (double whitener, double levelGain, double arGain) = steps[i];
            double own = whitener == 0 ? 0 : (whitener * surprises[--unseen]) + (levelGain * level) + (arGain * ar);
            weights[first + 1 + i] = own;
            level -= own;
            ar = rho * (ar - (shown * own) + (feed * level));
        }

        weights[first] = level;
        return weights;
    }

    /// <summary>
    /// Runs four series at once, one in each lane, since each step waits for the one before. Of the forecasts
    /// it gives only what each series exceeds them by in some rows.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Run(
        PanelMatrix controls, ReadOnlySpan<int> four, RowRange later, Span<double[]> surprises, Span<double[]> excess)
    {
        ReadOnlySpan<double> a = controls[four[0]], b = controls[four[1]], c = controls[four[2]], d = controls[four[3]];
        var origin = Vector256.Create(a[first], b[first], c[first], d[first]);
        (Vector256<double> level, Vector256<double> ar) = (default, default);
        int seen = 0;
        for (int i = 0, row = first + 1; i < steps.Length; i++, row++)
        {
            ar *= rho;
            level += feed * ar;
            Vector256<double> expected = level + (shown * ar);
            var values = Vector256.Create(a[row], b[row], c[row], d[row]);
            (double whitener, double levelGain, double arGain) = steps[i];
            if (whitener != 0)
            {
                Vector256<double> surprise = values - origin - expected;
                Spread(whitener * surprise, surprises, seen++);
                level += levelGain * surprise;
                ar += arGain * surprise;
            }
            else if (row >= later.Start && row < later.End)
            {
                Spread(values - (origin + expected), excess, row - later.Start);
            }
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        static void Spread(Vector256<double> lanes, Span<double[]> into, int at) =>
            (into[0][at], into[1][at], into[2][at], into[3][at]) = (lanes[0], lanes[1], lanes[2], lanes[3]);
    }
}
