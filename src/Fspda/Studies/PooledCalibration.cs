using Fspda.Calibrating;
using Fspda.Numerics;
using Fspda.Uncertainty;

namespace Fspda.Studies;

/// <summary>
/// The error of a mean of several units' effects, from their calibrated scales s as √(Σ ρ_ij·s_i·s_j)/n. ρ is how two
/// units' residuals moved together before their starts, in their slow movements, where an average's error lies.
/// The mean is never taken to be better known than one of independent units.
/// </summary>
internal sealed class PooledCalibration
{
    private readonly Calibration[] calibrations;

    /// <summary>For each unit, a vector of length 1. Their products are the correlations.</summary>
    private readonly double[][] patterns;

    private PooledCalibration(Panel panel, UnitFit[] units, Calibration[] calibrations)
    {
        this.calibrations = calibrations;
        patterns = Array.ConvertAll(UnitFit.Aligned(panel, units, withEffects: false), residuals =>
        {
            double[] terms = CrossFitVariance.PreTerms(residuals);
            Vectors.Rescale(terms, 1 / Math.Sqrt(Vectors.Dot(terms, terms) + double.Epsilon));
            return terms;
        });
    }

    /// <summary>Null unless every unit is calibrated.</summary>
    public static PooledCalibration? Of(Panel panel, UnitFit[] units)
    {
        Calibration[] found = [.. units.Select(unit => unit.Estimate.Calibration).OfType<Calibration>()];
        return found.Length == units.Length ? new PooledCalibration(panel, units, found) : null;
    }

    public CalibratedTest Test(double[] weights, double average, double level) => OfAverage(weights).Test(
        average, level, calibrations.Min(own => own.Placebos), calibrations.Min(own => own.Rehearsals));

    /// <summary>Of the mean of the units' average effects, each times a weight.</summary>
    public StudentError OfAverage(double[] weights)
    {
        double[] scales = [.. calibrations.Select((own, i) => weights[i] * own.Average.Scale / weights.Length)];
        double[] mean = Vectors.Combine(patterns, scales);
        double variance = Math.Max(Vectors.Dot(mean, mean), Vectors.Dot(scales, scales));
        return new StudentError(Math.Sqrt(variance), calibrations.Average(own => own.Average.Freedom));
    }
}
