using Fspda.Numerics;

namespace Fspda.Calibrating;

/// <summary>An error that is a scale times Student's t.</summary>
internal readonly record struct StudentError(double Scale, double Freedom)
{
    private const double UsualLevel = 0.95;

    /// <summary>Each step of the fit gains at least half a digit.</summary>
    private const int Steps = 40;

    /// <summary>How far the prediction can be too high: all of it, if the truth cannot be negative.</summary>
    public double? Most { get; init; }

    public static StudentError operator *(StudentError error, double factor) =>
        error with { Scale = factor * error.Scale };

    /// <summary>
    /// The scale of Student's t that fits some weighted ratios by maximum likelihood, with its logarithm shrunk
    /// towards that of a usual value.
    /// </summary>
    public static double Stretch(
        ReadOnlySpan<(double Ratio, double Weight)> ratios, double freedom, double usual, double usualWeight)
    {
        double weight = 0;
        foreach ((_, double own) in ratios)
        {
            weight += own;
        }

        // The floor keeps a panel of mostly exact zeros from shrinking the scale to nothing.
        double square = usual * usual;
        double floor = square / 100;
        for (int step = 0; step < Steps && weight > 0; step++)
        {
            double sum = 0;
            foreach ((double ratio, double own) in ratios)
            {
                sum += own * (freedom + 1) / ((freedom / (ratio * ratio)) + (1 / square));
            }

            square = Math.Max(floor, sum / weight);
        }

        return usual * Math.Pow(Math.Sqrt(square) / usual, weight / (weight + usualWeight));
    }

    /// <summary>The half-width of an interval.</summary>
    public double Margin(double level) => Scale * Distributions.StudentCritical(level, Freedom);

    public CalibratedTest Test(double average, double level, int placebos, int rehearsals) => new()
    {
        StandardError = Margin(UsualLevel) / Distributions.NormalCritical(UsualLevel),
        PValue = Distributions.StudentPValue(average / Scale, Freedom),
        Lower = average - Margin(level),
        Upper = average + Math.Min(Margin(level), Most ?? double.PositiveInfinity),
        Placebos = placebos,
        Rehearsals = rehearsals,
    };
}
