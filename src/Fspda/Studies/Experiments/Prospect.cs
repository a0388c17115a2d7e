using Fspda.Calibrating;
using Fspda.Numerics;
using Fspda.Uncertainty;
using static Fspda.Tuning.PowerTuning;

namespace Fspda.Studies.Experiments;

/// <summary>
/// What one series' rehearsals say of an experiment to come. A length that was not rehearsed is read from the first
/// periods of the next longer one.
/// </summary>
internal sealed class Prospect
{
    /// <summary>Each rehearsal's error in each of its periods.</summary>
    private readonly double[][] errors;

    /// <summary>From the numbers of some rehearsals, and a length.</summary>
    private readonly Func<int[], int, PowerCurve?> curve;

    private Prospect(double[][] errors, Func<int[], int, PowerCurve?> curve)
    {
        this.errors = errors;
        this.curve = curve;
    }

    /// <summary>Fits are as large as the history, so they are not kept, and are made again for other lengths.</summary>
    /// <param name="fits">The fit on the whole history, and then each rehearsal's.</param>
    /// <param name="refit">Makes those again.</param>
    /// <param name="level">The test's level.</param>
    public static Prospect CrossFitted(Estimate[] fits, Func<Estimate[]> refit, double level)
    {
        Dictionary<int, PowerCurve?> rehearsed = Curves(fits, level);
        var again = new Lazy<Estimate[]>(refit);
        return new(
            Array.ConvertAll(fits[1..], one => one.Effects.ToArray()),
            (rehearsals, length) => rehearsed.TryGetValue(length, out PowerCurve? known)
                ? known
                : PowerCurve.Of(again.Value[0], rehearsals.Select(r => again.Value[r + 1]), length, level));
    }

    public static Prospect Calibrated(CalibratedRehearsal[] past, double level) => new(
        Array.ConvertAll(past, one => one.Errors),
        (rehearsals, length) => PowerCurve.Of([.. rehearsals.Select(r => past[r].Expected(length))], level));

    /// <summary>Null if the series is fitted exactly.</summary>
    public PowerCurve? Curve(int length) => curve(Serving(length), length);

    /// <summary>How far two series' errors went together, shrunk towards zero since the rehearsals are few.</summary>
    public double Correlation(Prospect other, int length)
    {
        double[] Errors(Prospect own) => [.. Serving(length).SelectMany(r => own.errors[r].Take(length))];
        (double[] mine, double[] theirs) = (Errors(this), Errors(other));
        double size = Vectors.RootMeanSquare(mine) * Vectors.RootMeanSquare(theirs) * mine.Length;
        return size > 0 ? CorrelationShare * Vectors.Dot(mine, theirs) / size : 0;
    }

    private static Dictionary<int, PowerCurve?> Curves(Estimate[] fits, double level) => fits[1..]
        .GroupBy(one => one.Split.Post)
        .ToDictionary(past => past.Key, past => PowerCurve.Of(fits[0], past, past.Key, level));

    private int[] Serving(int length)
    {
        int horizon = errors.Select(one => one.Length).Where(own => own >= length).Min();
        return [.. Enumerable.Range(0, errors.Length).Where(r => errors[r].Length == horizon)];
    }
}

/// <summary>One series at one start, with the calibrated test.</summary>
/// <param name="Errors">The effect that it estimated in each period.</param>
/// <param name="Calibration">Null if the series was fitted exactly.</param>
/// <param name="Growth">
/// Its noise in the whole history, over that before the start. The real fit will learn its noise from all of it.
/// </param>
internal sealed record CalibratedRehearsal(double[] Errors, Calibration? Calibration, double Growth)
{
    /// <summary>The error that the real test would expect in the mean of the first periods.</summary>
    public StudentError? Expected(int length) => Calibration?.Running(length - 1) * Growth;
}
