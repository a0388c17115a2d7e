using Fspda.Designs;
using Fspda.Numerics;

namespace Fspda.Uncertainty;

/// <summary>The variance of an estimated effect in two parts, each with its degrees of freedom.</summary>
/// <param name="Noise">What the unpredictable part of the series contributes, as the held-out residuals show it.</param>
/// <param name="NoiseTerms">The number of terms that the noise was estimated from.</param>
/// <param name="Drift">What the refits' parting ways after the start adds.</param>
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
        double[] terms = [.. PreTerms(errors.Residuals), .. CosineTerms.Of(effects, PostTermCount(split.Post))];
        double noise = Vectors.MeanSquare(terms) * split.MeanDifferenceScale;
        return new(noise, terms.Length, errors.Drift(split.Start, split.End), errors.Refits - 1);
    }

    /// <summary>Of the effect in one row.</summary>
    public static CrossFitVariance OfPeriod(HeldOutErrors errors, int row) =>
        new(Vectors.MeanSquare(errors.Residuals), errors.Residuals.Length - 1, errors.Drift(row, row + 1), errors.Refits - 1);

    /// <summary>Residuals get more terms than effects, whose slow movements may be the treatment's own.</summary>
    public static double[] PreTerms(ReadOnlySpan<double> residuals) =>
        CosineTerms.Of(residuals, Math.Max(2, CosineTerms.Count(residuals.Length, 0.6)));

    public static int PostTermCount(int periods) => CosineTerms.Count(periods, 0.4);

    /// <summary>The interval's half-width.</summary>
    public double Margin(double level) => Distributions.StudentCritical(level, DegreesOfFreedom) * StandardError;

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
