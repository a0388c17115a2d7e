using Fspda.Designs;
using Fspda.Intervals;
using Fspda.Studies.Effects;
using static Fspda.Amounts;

namespace Fspda.Studies.Rollouts;

/// <summary>Several units' effects on the original scale, as an average, a total and a share.</summary>
internal static class PooledEffect
{
    /// <summary>From what was observed and its counterfactual, however those were found.</summary>
    public static Effect Of(RolloutDesign design, Sums gaps, Amounts observed, Amounts counterfactual, bool hasShare)
    {
        Amounts absolute = observed.Less(counterfactual);
        (double? relative, double? lower, double? upper) = design.Options.Scale == Scale.Log
            ? EffectSummary.OfLogs(absolute)
            : hasShare && (observed.Total, counterfactual.Total) is (double seen, double baseline)
            ? EffectSummary.Shares(seen, baseline, counterfactual.TotalLower, counterfactual.TotalUpper)
            : default;
        return new Effect
        {
            Average = gaps.Average,
            Cumulative = gaps.Cumulative,
            CumulativeTotal = gaps.Total,
            Observed = observed,
            Counterfactual = counterfactual,
            Absolute = absolute,
            Scale = OutcomeScale.Of(design),
            IsFraction = Array.TrueForAll(design.Levels, row => !Array.Exists(row, value => Math.Abs(value) > 1)),
            Relative = relative,
            RelativeLower = lower,
            RelativeUpper = upper,
        };
    }

    /// <param name="design">The rollout.</param>
    /// <param name="units">The fits.</param>
    /// <param name="counts">How much each counts; 1 on average.</param>
    /// <param name="margin">The half-width for the mean of the units' average effects, each times a weight.</param>
    public static Effect Of(RolloutDesign design, UnitFit[] units, double[] counts, Func<double[], double?> margin)
    {
        Effect[] own = Array.ConvertAll(units, unit => unit.Result.Effect);
        double[] once = Array.ConvertAll(counts, count => count / units.Length);
        double[] periods = [.. units.Zip(counts, (unit, count) => count * unit.Split.Post)];

        // A ratio's totals are in its numerator's units, so they are the plain sums of the units' own.
        bool isRatio = design.Denominators is not null;
        double[] reaches = isRatio ? [.. units.Select(unit => Reach(unit.Result.Data.Denominators))] : periods;
        double? Total(Func<Effect, Amounts> part) => isRatio
            ? Sum([.. own.Select(_ => 1.0)], effect => part(effect).Total)
            : Sum(periods, effect => part(effect).Average);
        double? mean = Sum(once, effect => effect.Counterfactual.Average);
        double? total = Total(effect => effect.Counterfactual);
        var observed = new Amounts
        {
            Average = Sum(once, effect => effect.Observed.Average),
            Total = Total(effect => effect.Observed),
        };

        // A unit's lower end may be cut at zero. Where errors add, its upper end has the whole margin.
        double? Low(Amounts amounts) =>
            Transforms.IsAdditive(design.Options.Transform) ? amounts.AverageUpper : amounts.AverageLower;
        var counterfactual = new Amounts
        {
            Average = mean,
            AverageLower = End(mean, once, Low, -1),
            AverageUpper = End(mean, once, amounts => amounts.AverageUpper, 1),
            Total = total,
            TotalLower = End(total, reaches, Low, -1),
            TotalUpper = End(total, reaches, amounts => amounts.AverageUpper, 1),
        };
        double sum = own.Zip(counts, (effect, count) => count * effect.Cumulative).Sum();
        var gaps = new Sums(
            own.Zip(counts, (effect, count) => count * effect.Average).Average(),
            sum / units.Length,
            isRatio ? own.Sum(effect => effect.CumulativeTotal) : sum);

        // As for one fit, there is a share only if the counterfactuals keep one sign throughout.
        bool hasShare = own.All(one => one.Relative is not null && one.Counterfactual.Total / counterfactual.Total > 0);
        return Of(design, gaps, observed, counterfactual, hasShare);

        double? Sum(double[] weights, Func<Effect, double?> value) =>
            Finite(own.Select((effect, i) => weights[i] * (value(effect) ?? double.NaN)).Sum());

        // A unit's weight carries its error from the scale of the analysis to its own end on the original scale.
        double? End(double? centre, double[] weights, Func<Amounts, double?> end, int side)
        {
            double[] carried = [.. units.Select((unit, i) => weights[i] * Stretch(unit, end, design.Options.Level))];
            double largest = carried.Max();
            double? half = largest > 0 && carried.All(double.IsFinite)
                ? largest * units.Length * margin(Array.ConvertAll(carried, weight => weight / largest))
                : null;
            return Finite(design.IsFloored ? Floor(centre + (side * half)) : centre + (side * half));
        }
    }

    /// <summary>A unit that is fitted exactly has no error to carry.</summary>
    private static double Stretch(UnitFit unit, Func<Amounts, double?> end, double level)
    {
        Amounts counterfactual = unit.Result.Effect.Counterfactual;
        return Interval.Leading(unit.Estimate).Margin(unit.Estimate, level) is double margin and > 0
            ? Math.Abs(end(counterfactual) - counterfactual.Average ?? double.NaN) / margin
            : 0;
    }

    /// <summary>The gaps on the scale of the analysis: their average, and their sum for one unit and for all.</summary>
    internal readonly record struct Sums(double Average, double Cumulative, double Total);
}
