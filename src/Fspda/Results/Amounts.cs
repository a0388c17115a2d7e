namespace Fspda;

/// <summary>
/// A series from the start on, on the original scale whatever the transform. The ends follow the leading interval. They
/// are null for what was observed and where there is no interval, and any number is null where it overflows.
/// </summary>
public sealed class Amounts
{
    internal Amounts()
    {
    }

    /// <summary>The mean for each period and treated unit.</summary>
    public double? Average { get; internal init; }

    /// <summary>The lower end of its interval.</summary>
    public double? AverageLower { get; internal init; }

    /// <summary>The upper end of its interval.</summary>
    public double? AverageUpper { get; internal init; }

    /// <summary>The sum over the periods and the treated units. For a ratio it is in the numerator's units.</summary>
    public double? Total { get; internal init; }

    /// <summary>The lower end of its interval.</summary>
    public double? TotalLower { get; internal init; }

    /// <summary>The upper end of its interval.</summary>
    public double? TotalUpper { get; internal init; }

    /// <summary>From an average, its ends in either order, and the number of values that the total sums.</summary>
    internal static Amounts Of(double average, double? one, double? other, double count)
    {
        (double? lower, double? upper) = one > other ? (other, one) : (one, other);
        return new Amounts
        {
            Average = Finite(average),
            AverageLower = Finite(lower),
            AverageUpper = Finite(upper),
            Total = Finite(average * count),
            TotalLower = Finite(lower * count),
            TotalUpper = Finite(upper * count),
        };
    }

    /// <summary>The same for a ratio, whose total is each period's value times its denominator.</summary>
    internal Amounts Times(ReadOnlySpan<double> ratios, double[] denominators)
    {
        double total = Numerics.Vectors.Dot(ratios, denominators);
        return new Amounts
        {
            Average = Average,
            AverageLower = AverageLower,
            AverageUpper = AverageUpper,
            Total = Finite(total),
            TotalLower = Finite(total + ((AverageLower - Average) * Reach(denominators))),
            TotalUpper = Finite(total + ((AverageUpper - Average) * Reach(denominators))),
        };
    }

    /// <summary>A ratio's counterfactual with no total below zero. An end that was cut has lost its margin.</summary>
    internal Amounts Floored() => new()
    {
        Average = Average,
        AverageLower = AverageLower,
        AverageUpper = AverageUpper,
        Total = Total,
        TotalLower = Floor(AverageLower == 0 ? (2 * Total) - TotalUpper ?? 0 : TotalLower),
        TotalUpper = TotalUpper,
    };

    /// <summary>What was observed less its counterfactual.</summary>
    internal Amounts Less(Amounts counterfactual) => new()
    {
        Average = Average - counterfactual.Average,
        AverageLower = Average - counterfactual.AverageUpper,
        AverageUpper = Average - counterfactual.AverageLower,
        Total = Total - counterfactual.Total,
        TotalLower = Total - counterfactual.TotalUpper,
        TotalUpper = Total - counterfactual.TotalLower,
    };

    internal static double? Floor(double? value) => value < 0 ? 0 : value;

    /// <summary>
    /// What carries the margin of a ratio's mean to its total: √(nΣd²). That is Σd for a steady denominator, and more
    /// where a few periods count for most, whose errors then cancel less.
    /// </summary>
    internal static double Reach(IReadOnlyList<double> denominators) =>
        Math.Sqrt(denominators.Count * denominators.Sum(size => size * size));

    /// <summary>In a result, a number that overflowed or does not exist is null.</summary>
    internal static double? Finite(double? value) => value is double number && double.IsFinite(number) ? number : null;
}
