using Fspda.Numerics;

namespace Fspda.Estimators;

/// <summary><see cref="Vectors.Centred"/> in place, for loops over every candidate.</summary>
internal static class Centring
{
    /// <summary>Takes the mean off a series and returns it.</summary>
    public static double Apply(Span<double> series)
    {
        double first = series[0];
        Vectors.Rescale(series, 1, -first);
        double rest = Vectors.Mean(series);
        Vectors.Rescale(series, 1, -rest);
        return first + rest;
    }
}
