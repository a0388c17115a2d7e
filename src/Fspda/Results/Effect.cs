namespace Fspda;

/// <summary>Observed minus counterfactual, from the start on.</summary>
public sealed class Effect
{
    internal Effect()
    {
    }

    /// <summary>The mean effect per period, on the scale of the analysis.</summary>
    public required double Average { get; init; }

    /// <summary>The sum of the effects over the periods.</summary>
    public required double Cumulative { get; init; }

    /// <summary>
    /// The cumulative effect times the number of treated units, whose mean was analysed. For a ratio, the sum of each
    /// period's effect times its denominator.
    /// </summary>
    public required double CumulativeTotal { get; init; }

    /// <summary>
    /// The same on the original scale, whatever the transform; null if the counterfactual overflows there.
    /// </summary>
    public double? Total => Absolute.Total;

    /// <summary>What was observed.</summary>
    public Amounts Observed { get; internal init; } = new();

    /// <summary>What was predicted without the intervention.</summary>
    public Amounts Counterfactual { get; internal init; } = new();

    /// <summary>The first less the second. Under a differencing transform this is the effect on the level.</summary>
    public Amounts Absolute { get; internal init; } = new();

    /// <summary>
    /// The total effect over the total counterfactual, on the original scale; null if the series changes
    /// sign. Where <see cref="FitOptions.Scale"/> says log, it is the change that the average gap stands for.
    /// </summary>
    public double? Relative { get; internal init; }

    /// <summary>
    /// The lower end of its interval. An end is null where the counterfactual's interval reaches zero, which leaves
    /// that side unbounded.
    /// </summary>
    public double? RelativeLower { get; internal init; }

    /// <summary>The upper end that goes with <see cref="RelativeLower"/>.</summary>
    public double? RelativeUpper { get; internal init; }

    /// <summary>
    /// How the outcome was read: <see cref="FitOptions.Scale"/>, else a logarithm if its name says so, else null.
    /// </summary>
    public Scale? Scale { get; internal init; }

    /// <summary>The effect as the summary quotes it, on that scale.</summary>
    public PerCentEffect PerCent => Scale switch
    {
        Fspda.Scale.Log => new(
            100, Change(Absolute.Average), Change(Absolute.AverageLower), Change(Absolute.AverageUpper)),
        Fspda.Scale.Rate => new(
            IsFraction ? 100 : 1, Absolute.Average, Absolute.AverageLower, Absolute.AverageUpper, inPoints: true),
        _ when Counterfactual.Total < 0 => new(-100, Relative, RelativeUpper, RelativeLower),
        _ => new(100, Relative, RelativeLower, RelativeUpper),
    };

    /// <summary>Whether the outcome never leaves −1 to 1, so that a rate is a fraction and not in per cent.</summary>
    internal bool IsFraction { get; init; }

    /// <summary>A gap between logarithms as the change that it stands for.</summary>
    internal static double? Change(double? log) => log is double value ? Amounts.Finite(Math.Exp(value) - 1) : null;
}
