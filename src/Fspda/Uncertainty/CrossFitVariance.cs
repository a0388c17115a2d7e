using Fspda.Designs;
using Fspda.Numerics;
using static Fspda.Tuning.CrossFitTuning;

namespace Fspda.Uncertainty;

/// <summary>The variance of an estimated effect in two parts, each with its degrees of freedom.</summary>
/// <param name="Noise">
/// What the unpredictable part of the series contributes, as the held-out residuals show it.
/// </param>
/// <param name="NoiseTerms">The number of terms that the noise was estimated from.</param>
/// <param name="Drift">What extrapolating the model beyond the pre-period adds.</param>
/// <param name="DriftTerms">One less than the number of refits.</param>
internal readonly record struct CrossFitVariance(double Noise, double NoiseTerms, double Drift, double DriftTerms)
{
    public double StandardError => Math.Sqrt(Noise + Drift);

    /// <summary>Satterthwaite's approximation.</summary>
    public double DegreesOfFreedom
    {
        get
        {
            double share = Drift == 0 ? 0 : Drift / (Noise + Drift);
            return 1 / (((1 - share) * (1 - share) / NoiseTerms) + (share * share / DriftTerms));
        }
    }

    /// <summary>Of the average effect. A constant added to the effects does not change it.</summary>
    public static CrossFitVariance OfAverage(HeldOutErrors errors, ReadOnlySpan<double> effects, Split split)
    {
        double[] terms = Terms(errors, effects);
        double noise = Vectors.MeanSquare(terms) * split.MeanDifferenceScale;
        return new(noise, terms.Length, errors.Drift(split.Start, split.End), errors.Refits - 1);
    }

    /// <summary>The terms whose mean square is the long-run variance.</summary>
    public static double[] Terms(HeldOutErrors errors, ReadOnlySpan<double> effects) =>
        [.. PreTerms(errors.Residuals), .. CosineTerms.Of(effects, PostTermCount(effects.Length))];

    /// <summary>Of the effect in one row.</summary>
    public static CrossFitVariance OfPeriod(HeldOutErrors errors, int row) =>
        new(
            Vectors.MeanSquare(errors.Residuals),
            errors.Residuals.Length - 1,
            errors.Drift(row, row + 1),
            errors.Refits - 1);

    /// <summary>
    /// The cosine terms of held-out residuals. In a persistent series the faster terms understate the long-run
    /// variance, so each is scaled up by the fall of an AR(1) spectrum from frequency zero to its own.
    /// </summary>
    public static double[] PreTerms(ReadOnlySpan<double> residuals)
    {
        double[] terms = CosineTerms.Of(residuals, Math.Max(2, CosineTerms.Count(residuals.Length, PreTermShare)));
        double rho = Persistence(residuals);
        for (int j = 1; j <= terms.Length; j++)
        {
            double frequency = Math.PI * j / residuals.Length;
            terms[j - 1] *= Math.Sqrt(1 + (rho * rho) - (2 * rho * Math.Cos(frequency))) / (1 - rho);
        }

        return terms;
    }

    /// <summary>The first autocorrelation, kept between zero and <see cref="MostPersistence"/>.</summary>
    public static double Persistence(ReadOnlySpan<double> residuals)
    {
        double[] centred = Vectors.Centred(residuals);
        double lagged = Vectors.Dot(centred.AsSpan(1), centred);
        return lagged > 0 ? Math.Min(lagged / Vectors.Dot(centred, centred), MostPersistence) : 0;
    }

    public static int PostTermCount(int periods) => CosineTerms.Count(periods, PostTermShare);

    /// <summary>The interval's half-width.</summary>
    public double Margin(double level) => Distributions.StudentCritical(level, DegreesOfFreedom) * StandardError;

    /// <summary>The half-width of a period's band. Its many residuals alone set the degrees of freedom.</summary>
    public double BandMargin(double level) => Distributions.StudentCritical(level, NoiseTerms) * StandardError;

    /// <summary>Null if the standard error is no more than <paramref name="rounding"/>.</summary>
    public CrossFitTest? Test(double average, double level, double rounding)
    {
        if (!(StandardError > rounding))
        {
            return null;
        }

        double margin = Margin(level);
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
