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

    /// <summary>For each post-period, the ends of the counterfactual's band; null without one.</summary>
    private readonly (double Low, double High)[]? bands;

    public LevelPath(Design design, Estimate estimate, FitOptions options)
    {
        this.design = design;
        Transform transform = options.Transform;
        Counterfactual = Transforms.CarryBack(transform, estimate.Counterfactual, design.Levels, design.Split.Pre);
        bool isFloored = MethodRules.Of(options.Method).Calibrates && design.IsNeverNegative.Value;
        double Floor(double level) => isFloored ? Math.Max(0, level) : level;
        Counterfactual = Array.ConvertAll(Counterfactual, Floor);
        double[] after = design.Split.After(Counterfactual).ToArray();
        bool inChanges = Transforms.PeriodsUsed(transform) > 0;
        var interval = Interval.Leading(estimate);
        double[]? margins = interval.Test(estimate, options.Level) is null ? null
            : inChanges ? interval.Levels(estimate, options.Level)
            : interval.Periods(estimate, options.Level);
        bands = margins is null ? null : [.. after.Zip(margins, Around)];

        // An error in one change stays in every later level, so the average's ends are those of the whole band.
        AverageEnds = inChanges
            ? (bands?.Average(band => band.Low), bands?.Average(band => band.High))
            : interval.Margin(estimate, options.Level) is double margin ? Around(Vectors.Mean(after), margin)
            : (null, null);

        (double Low, double High) Around(double level, double margin)
        {
            double factor = margin > WidestLogMargin ? double.PositiveInfinity : Math.Exp(margin);
            return transform is Transform.None or Transform.Diff
                ? (Floor(level - margin), level + margin)
                : (Math.Min(level / factor, level * factor), Math.Max(level / factor, level * factor));
        }
    }

    /// <summary>Row for row with the design.</summary>
    public double[] Counterfactual { get; }

    /// <summary>The interval of the counterfactual's mean from the start on.</summary>
    public (double? Low, double? High) AverageEnds { get; }

    public LevelPoint[] Points()
    {
        Split split = design.Split;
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
}
