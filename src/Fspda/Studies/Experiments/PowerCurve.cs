using Fspda.Calibrating;
using Fspda.Designs;
using Fspda.Numerics;
using Fspda.Uncertainty;
using MathNet.Numerics.RootFinding;
using static Fspda.Tuning.PowerTuning;

namespace Fspda.Studies.Experiments;

/// <summary>
/// The chance that the leading test finds a constant effect in an experiment that follows the history. The
/// test's margin does not depend on that effect, so this is the chance that effect plus error exceeds the margin.
/// Neither is known in advance, so the chance is averaged over several equally likely outlooks.
/// </summary>
internal sealed class PowerCurve
{
    private readonly (double Margin, double Deviation)[] outlooks;
    private readonly double degreesOfFreedom;

    /// <summary>The chance of a false alarm in the effect's direction: as it is, and as far as it counts.</summary>
    private readonly (double Real, double Counted) alarms;

    private readonly double level;

    private PowerCurve(IEnumerable<(double Margin, double Deviation)> outlooks, double degreesOfFreedom, double level)
    {
        this.outlooks = [.. outlooks];
        this.degreesOfFreedom = degreesOfFreedom;
        this.level = level;
        double real = Exceeds(0);
        alarms = (real, Math.Min(real, (1 - level) / 2));
    }

    /// <summary>For the cross-fitted test. Null if the series is fitted exactly.</summary>
    /// <param name="history">The refits on the whole history, which give the test's noise part.</param>
    /// <param name="past">
    /// Experiments inside the history. They show how much drift comes on top of the noise, and how large the errors
    /// really are beside the standard errors.
    /// </param>
    /// <param name="horizon">The experiment's length, which none of those falls short of.</param>
    /// <param name="level">The test's level.</param>
    public static PowerCurve? Of(Estimate history, IEnumerable<Estimate> past, int horizon, double level)
    {
        Rehearsal[] rehearsals = [.. past.Select(one => Rehearsal.Of(one, horizon)).OfType<Rehearsal>()];
        if (history.Errors is null || history.PreRmspe <= history.Rounding || rehearsals.Length == 0)
        {
            return null;
        }

        double[] terms = CrossFitVariance.PreTerms(history.Errors.Residuals);
        double noise = Vectors.MeanSquare(terms) * Split.Adjacent(history.Split.Pre, horizon).MeanDifferenceScale;
        int noiseTerms = terms.Length + CrossFitVariance.PostTermCount(horizon);

        // The whole history's noise is the steadier guess, but the rehearsals' own shows how it differs between dates.
        CrossFitVariance[] expected =
        [
            .. rehearsals.Select(one => new CrossFitVariance(
                noise, noiseTerms, noise * one.Variance.Drift / one.Variance.Noise, one.Variance.DriftTerms)),
            .. rehearsals.Select(one => one.Variance),
        ];

        // The rehearsals' errors, by their independent number, are pooled with the test's own variance.
        double windows = (double)(rehearsals[^1].Split.End - rehearsals[0].Split.Start) / horizon;
        windows = Math.Min(windows, rehearsals.Length);
        double squaredT = rehearsals.Average(one => Math.Pow(one.Error / one.Variance.StandardError, 2));
        double freedom = terms.Length + windows;
        double scale = Math.Sqrt((OwnWeight + (windows * squaredT)) / (OwnWeight + windows));
        return new(
            expected.Select(variance => (variance.Margin(level), scale * variance.StandardError)), freedom, level);
    }

    /// <summary>For the calibrated test, from its errors in rehearsals of the same length.</summary>
    public static PowerCurve? Of(StudentError?[] past, double level)
    {
        StudentError[] errors = [.. past.OfType<StudentError>()];
        IEnumerable<(double, double)> outlooks =
            from error in errors
            let margin = error.Margin(level)
            from surprise in Surprises
            select (surprise * margin, surprise * error.Scale);
        return errors.Length == 0 ? null : new(outlooks, errors.Average(error => error.Freedom), level);
    }

    /// <summary>With margins and errors, and so every detectable effect, so many times as large.</summary>
    public PowerCurve Times(double factor) =>
        new(outlooks.Select(one => (factor * one.Margin, factor * one.Deviation)), degreesOfFreedom, level);

    /// <summary>With the same errors and wider margins.</summary>
    public PowerCurve Widened(double factor) =>
        new(outlooks.Select(one => (factor * one.Margin, one.Deviation)), degreesOfFreedom, level);

    /// <summary>
    /// A find has the effect's sign. Where the test alarms more often than it should, the excess would have been
    /// reported with no effect at all, so the chance is of the experiments that remain.
    /// </summary>
    public double At(double effect) =>
        alarms.Counted + ((1 - alarms.Counted) * (Exceeds(effect) - alarms.Real) / (1 - alarms.Real));

    /// <summary>The smallest effect that is found with this chance, which must be above the test's size.</summary>
    public double Detectable(double power)
    {
        // The search runs in units of the widest margin, so that its tolerance suits any scale.
        double unit = outlooks.Max(one => one.Margin);
        double high = 1;
        while (At(high * unit) < power)
        {
            high *= 2;
        }

        return unit * Brent.FindRoot(
            multiple => At(multiple * unit) - power, 0, high, accuracy: 1e-10, maxIterations: 500);
    }

    private double Exceeds(double effect) =>
        outlooks.Average(one => Distributions.StudentTail((one.Margin - effect) / one.Deviation, degreesOfFreedom));
}

/// <summary>
/// An experiment with no effect inside the history: the effect that it estimated, and that estimate's variance.
/// </summary>
internal sealed record Rehearsal(Split Split, double Error, CrossFitVariance Variance)
{
    /// <summary>A cross-fit's first predicted periods. Null if it has no refits, or is exact.</summary>
    public static Rehearsal? Of(Estimate estimate, int horizon)
    {
        if (estimate.Errors is null)
        {
            return null;
        }

        Split split = Split.Adjacent(estimate.Split.Pre, horizon);
        ReadOnlySpan<double> effects = estimate.Effects[..horizon];
        var variance = CrossFitVariance.OfAverage(estimate.Errors, effects, split);
        return Math.Sqrt(variance.Noise) > estimate.Rounding ? new(split, Vectors.Mean(effects), variance) : null;
    }
}
