using Fspda.Calibrating;
using Fspda.Designs;
using Fspda.Numerics;
using Fspda.Uncertainty;
using MathNet.Numerics.RootFinding;

namespace Fspda.Studies;

/// <summary>
/// The chance that the leading test finds a constant effect in an experiment that follows the history. The
/// test's margin does not depend on that effect, so this is the chance that effect plus error exceeds the margin.
/// </summary>
internal sealed class PowerCurve
{
    private readonly double[] margins;
    private readonly double[] deviations;
    private readonly double degreesOfFreedom;

    /// <param name="history">The refits on the whole history, which give the test's noise part.</param>
    /// <param name="rehearsals">
    /// Experiments of the same length inside the history. They show how much drift comes on top of the noise, and
    /// how large the errors really are beside the standard errors.
    /// </param>
    /// <param name="level">The test's level.</param>
    public PowerCurve(HeldOutErrors history, Rehearsal[] rehearsals, double level)
    {
        int horizon = rehearsals[0].Split.Post;
        double[] terms = CrossFitVariance.PreTerms(history.Residuals);
        double noise =
            Vectors.MeanSquare(terms) * Split.Adjacent(history.Residuals.Length, horizon).MeanDifferenceScale;
        int noiseTerms = terms.Length + CrossFitVariance.PostTermCount(horizon);
        CrossFitVariance[] expected = Array.ConvertAll(rehearsals, past => new CrossFitVariance(
            noise, noiseTerms, noise * past.Variance.Drift / past.Variance.Noise, past.Variance.DriftTerms));

        // The test's own variance and the rehearsals' errors are pooled, each by its independent observations.
        double windows = (double)(rehearsals[^1].Split.End - rehearsals[0].Split.Start) / horizon;
        windows = Math.Min(windows, rehearsals.Length);
        double squaredT = rehearsals.Average(past => Math.Pow(past.Error / past.Variance.StandardError, 2));
        degreesOfFreedom = terms.Length + windows;
        double scale = Math.Sqrt((terms.Length + (windows * squaredT)) / degreesOfFreedom);
        margins = Array.ConvertAll(expected, variance => variance.Margin(level));
        deviations = Array.ConvertAll(expected, variance => scale * variance.StandardError);
    }

    /// <param name="rehearsals">The calibrated errors of experiments of the same length inside the history.</param>
    /// <param name="level">The test's level.</param>
    public PowerCurve(StudentError[] rehearsals, double level)
    {
        margins = Array.ConvertAll(rehearsals, error => error.Margin(level));
        deviations = Array.ConvertAll(rehearsals, error => error.Scale);
        degreesOfFreedom = rehearsals.Average(error => error.Freedom);
    }

    public double At(double effect) => margins
        .Select((margin, i) =>
            Distributions.StudentTail((margin - effect) / deviations[i], degreesOfFreedom)
            + Distributions.StudentTail((margin + effect) / deviations[i], degreesOfFreedom))
        .Average();

    /// <summary>The smallest effect that is found with this chance.</summary>
    public double Detectable(double power)
    {
        if (At(0) >= power)
        {
            return 0;
        }

        // The search runs in units of the widest margin, so that its tolerance suits any scale.
        double unit = margins.Max();
        double high = 1;
        while (At(high * unit) < power)
        {
            high *= 2;
        }

        return unit * Brent.FindRoot(
            multiple => At(multiple * unit) - power, 0, high, accuracy: 1e-10, maxIterations: 500);
    }
}

/// <summary>
/// An experiment with no effect inside the history: the effect that it estimated, and that estimate's variance.
/// </summary>
internal sealed record Rehearsal(Split Split, double Error, CrossFitVariance Variance);
