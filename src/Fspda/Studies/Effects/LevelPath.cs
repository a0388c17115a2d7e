using Fspda.Designs;
using Fspda.Intervals;
using Fspda.Numerics;
using Fspda.Uncertainty;
using static Fspda.Amounts;

namespace Fspda.Studies.Effects;

/// <summary>The counterfactual on the original scale, with its band and the interval of its average.</summary>
internal sealed class LevelPath
{
    /// <summary>An end at over a hundred times the counterfactual, or under a hundredth, is no limit.</summary>
    private static readonly double WidestLogMargin = Math.Log(100);

    private readonly Design design;
    private readonly Transform transform;

    /// <summary>For each post-period, the band's half-width on the scale of the analysis; null without one.</summary>
    private readonly double[]? margins;

    public LevelPath(Design design, Estimate estimate, FitOptions options)
    {
        this.design = design;
        transform = options.Transform;
        IsFloored = MethodRules.Of(options.Method).Calibrates && design.IsNeverNegative.Value;
        Counterfactual = Array.ConvertAll(
            Transforms.CarryBack(transform, estimate.Counterfactual, design.Levels, design.Split.Pre), Floor);
        bool inChanges = Transforms.PeriodsUsed(transform) > 0;
        var interval = Interval.Leading(estimate);
        margins = interval.Test(estimate, options.Level) is null ? null
            : inChanges ? interval.Levels(estimate, options.Level)
            : interval.Periods(estimate, options.Level);

        // An error in one change stays in every later level, so the average's ends are those of the whole band.
        AverageEnds = inChanges ? EndsOfMean(design.Split.Post, 1)
            : interval.Margin(estimate, options.Level) is double margin
                ? Around(Vectors.Mean(design.Split.After(Counterfactual)), margin)
            : (null, null);
    }

    /// <summary>Whether neither the counterfactual nor its ends may be negative.</summary>
    public bool IsFloored { get; }

    /// <summary>Row for row with the design.</summary>
    public double[] Counterfactual { get; }

    /// <summary>The interval of the counterfactual's mean from the start on.</summary>
    public (double? Low, double? High) AverageEnds { get; }

    /// <summary>The means of the band's ends over its first periods, once it is widened by a factor.</summary>
    public (double? Low, double? High) EndsOfMean(int periods, double factor)
    {
        (double Low, double High)[]? bands = Bands(factor)?[..periods];
        return (bands?.Average(band => band.Low), bands?.Average(band => band.High));
    }

    public LevelPoint[] Points()
    {
        Split split = design.Split;
        (double Low, double High)[]? bands = Bands(1);
        ReadOnlySpan<double> observed = design.Levels.AsSpan(^design.Target.Length..);
        var points = new LevelPoint[split.Pre + split.Post];
        for (int i = 0; i < points.Length; i++)
        {
            int row = split.Row(i);
            (double Low, double High)? band = i < split.Pre ? null : bands?[i - split.Pre];
            points[i] = new LevelPoint
            {
                Period = design.Periods[row],
                Observed = observed[row],
                Counterfactual = Counterfactual[row],
                Lower = Finite(observed[row] - band?.High),
                Upper = Finite(observed[row] - band?.Low),
            };
        }

        return points;
    }

    private double Floor(double level) => IsFloored ? Math.Max(0, level) : level;

    private (double Low, double High)[]? Bands(double factor) =>
        margins?.Select((margin, t) => Around(Counterfactual[design.Split.Start + t], factor * margin)).ToArray();

    private (double Low, double High) Around(double level, double margin)
    {
        double factor = margin > WidestLogMargin ? double.PositiveInfinity : Math.Exp(margin);
        return Transforms.IsAdditive(transform)
            ? (Floor(level - margin), level + margin)
            : (Math.Min(level / factor, level * factor), Math.Max(level / factor, level * factor));
    }
}
