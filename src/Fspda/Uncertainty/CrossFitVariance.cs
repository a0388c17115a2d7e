using Fspda.Designs;
using Fspda.Numerics;

namespace Fspda.Uncertainty;

/// <summary>The variance of an estimate as two parts, each with its degrees of freedom.</summary>
internal readonly record struct CrossFitVariance(double Noise, double NoiseTerms, double Drift, double DriftTerms)
{
    public double StandardError => Math.Sqrt(Noise + Drift);

    public double DegreesOfFreedom =>
        (Noise + Drift) * (Noise + Drift) / ((Noise * Noise / NoiseTerms) + (Drift * Drift / DriftTerms));

    public static CrossFitVariance OfAverage(HeldOutErrors errors, ReadOnlySpan<double> effects, Split split)
    {
        int before = Math.Max(2, CosineTerms.Count(split.Pre));
        int after = CosineTerms.Count(split.Post);
        double omega = (CosineTerms.Sum(errors.Residuals, before) + CosineTerms.Sum(effects, after)) / (before + after);
        double drift = 0;
        foreach (double[] shift in errors.Shifts)
        {
            drift += Math.Pow(Vectors.Mean(split.After(shift)), 2) / errors.Shifts.Length;
        }

        return new(omega * ((1.0 / split.Pre) + (1.0 / split.Post)), before + after, drift, errors.Shifts.Length - 1);
    }

    public CrossFitTest? Test(double average, double level, double rounding)
    {
        if (!(StandardError > rounding))
        {
            return null;
        }

        double margin = Distributions.StudentCritical(level, DegreesOfFreedom) * StandardError;
        return new CrossFitTest
        {
            StandardError = StandardError,
            T = average / StandardError,
            PValue = Distributions.StudentPValue(average / StandardError, DegreesOfFreedom),
            Lower = average - margin,
            Upper = average + margin,
            DegreesOfFreedom = DegreesOfFreedom,
        };
    }
}
