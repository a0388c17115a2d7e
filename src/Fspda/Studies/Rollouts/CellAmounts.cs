using Fspda.Designs;
using Fspda.Numerics;
using static Fspda.Amounts;

namespace Fspda.Studies.Rollouts;

/// <summary>The effect on some cells as an average, a total and a share, on the original scale.</summary>
internal sealed class CellAmounts
{
    private readonly CellEffects effects;
    private readonly RolloutDesign design;
    private readonly Transform transform;
    private readonly int used;

    /// <summary>
    /// The counterfactual on the original scale. Under a transform to changes, gaps add up over time.
    /// </summary>
    private readonly double[][] levels;

    public CellAmounts(CellEffects effects)
    {
        (this.effects, design, transform) = (effects, effects.Design, effects.Design.Options.Transform);
        used = Transforms.PeriodsUsed(transform);
        levels = RolloutDesign.Blank(design.Rows, design.Treated);
        double[] sums = new double[design.Treated];
        for (int row = 0; row < design.Rows; row++)
        {
            for (int unit = 0; unit < design.Treated; unit++)
            {
                (double gap, double value) = (effects.Gaps[row][unit], design.Values[row][unit]);
                double own = transform == Transform.Growth ? Math.Log((1 + value) / (1 + value - gap)) : gap;
                bool adds = used > 0 && row > design.Starts[unit];
                sums[unit] = (adds ? sums[unit] : 0) + (double.IsNaN(gap) ? 0 : own);
                double observed = Observed(new(unit, row));
                levels[row][unit] = IsAdditive ? Floor(observed - sums[unit]) : observed * Math.Exp(-sums[unit]);
            }
        }
    }

    private bool IsAdditive => Transforms.IsAdditive(transform);

    public double Observed(Cell cell) => design.Levels[cell.Row + used][cell.Unit];

    public double Counterfactual(Cell cell) => levels[cell.Row][cell.Unit];

    /// <summary>The ends for a counterfactual, from the half-width of its error on the original scale.</summary>
    public (double? Low, double? High) Around(double level, double? margin) => margin is not double half ? default
        : IsAdditive ? (Finite(Floor(level - half)), Finite(level + half))
        : (Finite(level * Math.Exp(-half / level)), Finite(level * Math.Exp(half / level)));

    /// <param name="average">The cells, with each unit counting by its weight.</param>
    /// <param name="margin">The half-width for any mean of cells.</param>
    public Effect Of(Target average, Func<Target, double?> margin)
    {
        Cell[] cells = average.Cells;
        int units = average.Runs.Length;
        double[] counts = Array.ConvertAll(cells, cell => design.Weights[cell.Unit]);
        Vectors.Rescale(counts, units / average.Runs.Sum(run => counts[run.Start]));
        double cumulative = new Target(cells, counts).Mean(effects.Gap) / units;
        var total = new Target(
            cells, design.Denominators is { } sizes ? [.. cells.Select(cell => sizes[cell.Row][cell.Unit])] : counts);
        bool isPlain = units == 1 && design.Denominators is null;
        (double mean, double sum) = (average.Mean(Counterfactual), total.Mean(Counterfactual));
        double? half = LevelMargin(average, margin);
        (double? low, double? high) = Around(mean, half);
        (double? least, double? most) = Around(sum, isPlain ? half * cells.Length : LevelMargin(total, margin));
        var observed = new Amounts { Average = Finite(average.Mean(Observed)), Total = Finite(total.Mean(Observed)) };
        var counterfactual = new Amounts
        {
            Average = Finite(mean),
            AverageLower = low,
            AverageUpper = high,
            Total = Finite(sum),
            TotalLower = least,
            TotalUpper = most,
        };
        bool hasShare = Array.TrueForAll(cells, cell => Counterfactual(cell) * sum > 0)
            || (observed.Total * sum > 0 && Array.TrueForAll(cells, cell => Observed(cell) * sum >= 0));
        var sums = new PooledEffect.Sums(average.Mean(effects.Gap), cumulative, total.Mean(effects.Gap));
        return PooledEffect.Of(design, sums, observed, counterfactual, hasShare);
    }

    private double Floor(double level) => design.IsFloored ? Math.Max(0, level) : level;

    /// <summary>By the delta method: each gap counts by what it moves the weighted sum of levels.</summary>
    private double? LevelMargin(Target sum, Func<Target, double?> margin)
    {
        if (transform == Transform.None)
        {
            return Vectors.Sum(sum.Weights) * margin(Target.Normalised(sum.Cells, [.. sum.Weights]));
        }

        List<(Cell Cell, double Weight)> moves = [];
        foreach (Range run in sum.Runs)
        {
            (int i, int first, int unit) = (run.End.Value - 1, moves.Count, sum.Cells[run.Start].Unit);
            double later = 0;
            for (var cell = new Cell(unit, sum.Cells[i].Row);
                cell.Row >= design.Starts[unit];
                cell = new(unit, cell.Row - 1))
            {
                bool counts = i >= run.Start.Value && sum.Cells[i] == cell;
                later = (used * later) + (counts ? sum.Weights[i--] * (IsAdditive ? 1 : Counterfactual(cell)) : 0);
                if (later != 0 && !double.IsNaN(effects.Gap(cell)))
                {
                    moves.Insert(first, (cell, later));
                }
            }
        }

        double[] weights = [.. moves.Select(move => move.Weight)];
        double size = Vectors.Sum(weights);
        return size > 0 && double.IsFinite(size)
            ? size * margin(Target.Normalised([.. moves.Select(move => move.Cell)], weights))
            : null;
    }
}
