using Fspda.Calibrating;
using Fspda.Designs;
using Fspda.Numerics;
using Fspda.Studies.Effects;

namespace Fspda.Studies.Rollouts;

/// <summary>
/// One unit's part of a pooled estimate, as a fit of its own. What is long is made only when it is read.
/// </summary>
internal sealed class UnitResults(CellEffects effects, CellAmounts amounts)
{
    private readonly RolloutDesign design = effects.Design;
    private readonly double level = effects.Design.Options.Level;
    private readonly Dictionary<(double, double), double> criticals = [];

    /// <summary>One for each unit among the cells.</summary>
    /// <param name="cells">Those while treated, or those after the end.</param>
    /// <param name="afters">For the first, the results for the second, by the unit's name.</param>
    public FitResult[] Of(Cell[] cells, Dictionary<string, FitResult> afters) => Array.ConvertAll(
        Target.RunsOf(cells), run => Of(cells[run], afters.GetValueOrDefault(design.Names[cells[run.Start].Unit])));

    private FitResult Of(Cell[] cells, FitResult? after)
    {
        int unit = cells[0].Unit;
        var target = Target.OfUnits(design, cells);
        Cell[] before = Before(unit);
        Effect effect = amounts.Of(target, Margin);
        (int[] controls, double borrowed) = effects.Borrowed(target);
        CalibratedTest? test = effects.OwnError(target) is not StudentError error ? null : new()
        {
            StandardError = error.Scale * Critical(error, 0.95) / Critical(new(1, double.PositiveInfinity), 0.95),
            PValue = error.PValue(effect.Average),
            Lower = effect.Average - (error.Scale * Critical(error, level)),
            Upper = effect.Average + Upward(error.Scale * Critical(error, level), target)!.Value,
            Placebos = controls.Length,
            Rehearsals = 0,
        };
        (double[] observed, double[] predicted) =
            (Array.ConvertAll(before, Value), Array.ConvertAll(before, Predicted));
        int count = before.Length + cells.Length;
        int last = Array.FindLastIndex(design.Exposures, row => row[unit] == Exposure.Treated);
        bool isDuring = design.Exposures[cells[0].Row][unit] == Exposure.Treated;
        return new FitResult
        {
            Treated = [design.Names[unit]],
            Start = design.Periods[isDuring ? design.Starts[unit] : cells[0].Row],
            End = isDuring && last < design.Rows - 1 ? design.Periods[last] : null,
            After = after,
            Options = design.Options,
            Data = new DataSummary
            {
                Outcome = design.Outcome,
                Numerator = design.Numerator,
                Step = design.Step,
                PrePeriods = before.Length,
                PostPeriods = cells.Length,
                Controls = design.Units - (design.ComparesNotYet ? 1 : design.Treated),
                Dropped = [],
            },
            Model = Model(target, controls, target.Mean(Predicted) - borrowed, observed, predicted),
            Balance = new Balance
            {
                Treated = Profile(observed, observed),
                Counterfactual = Profile(predicted, observed),
                Controls = [],
            },
            Effect = effect,
            Inference = new Inference { Leading = test?.AsLeading(), Calibrated = test },
            Series = new Deferred<SeriesPoint>(count, () => [.. Before(unit).Select(Point), .. Points(cells)]),
            Levels = design.Options.Transform == Transform.None
                ? []
                : new Deferred<LevelPoint>(count, () => [.. Before(unit).Concat(cells).Select(Level)]),
            Warnings = [],
        };
    }

    private static SeriesProfile Profile(double[] series, double[] treated) => series.Length > 1
        ? BalanceSummary.Profile(series, treated, null)
        : new() { Mean = series.Sum(), StandardDeviation = 0, Trend = 0 };

    private Cell[] Before(int unit)
    {
        var cells = new List<Cell>(design.Origins[unit]);
        for (int row = 0; row < design.Origins[unit]; row++)
        {
            if (design.IsSeen(unit, row))
            {
                cells.Add(new(unit, row));
            }
        }

        return [.. cells];
    }

    private double Value(Cell cell) => design.Values[cell.Row][cell.Unit];

    /// <summary>A period without a lead, such as the first, is what the others are measured from.</summary>
    private double Predicted(Cell cell) => Value(cell) - (double.IsNaN(effects.Gap(cell)) ? 0 : effects.Gap(cell));

    private double Critical(StudentError error, double at)
    {
        lock (criticals)
        {
            return criticals.TryGetValue((error.Freedom, at), out double known)
                ? known
                : criticals[(error.Freedom, at)] = Margins.Critical(error.Freedom, at);
        }
    }

    /// <summary>A margin on the upper side, where the counterfactual may reach zero first.</summary>
    private double? Upward(double? margin, Target target) =>
        effects.Most(target) is double most && most < margin ? most : margin;

    private double? Margin(Target target) => Margin(target, level);

    private double? Margin(Target target, double at) =>
        effects.OwnError(target) is StudentError error ? error.Scale * Critical(error, at) : null;

    private Model Model(Target target, int[] controls, double carried, double[] observed, double[] predicted)
    {
        double[] gaps = Vectors.Less(observed, predicted);
        double? rmspe = gaps.Length > 1 ? Math.Sqrt(Vectors.Dot(gaps, gaps) / (gaps.Length - 1)) : null;
        return new Model
        {
            Intercept = 0,
            Controls = new Deferred<ModelControl>(controls.Length, () => Controls(target, controls)),
            Carried = carried,
            RSquared = rmspe is null ? null : 1 - (Vectors.Dot(gaps, gaps) / ModelSummary.TotalSumOfSquares(observed)),
            Rmspe = rmspe ?? 0,
            HeldOutRmspe = rmspe,
            Path = [],
            RejectedSteps = [],
            Members = controls.Length == 0
                ? []
                : [new ModelMember { Name = "pooled-ridge", Weight = 1, Effect = target.Mean(effects.Gap) }],
        };
    }

    private ModelControl[] Controls(Target target, int[] controls) =>
        effects.ControlWeights(target) is not double[] weights ? [] :
        [
            .. controls.OrderByDescending(unit => Math.Abs(weights[unit]))
                .Select(unit => new ModelControl { Unit = design.Names[unit], Coefficient = weights[unit] }),
        ];

    private SeriesPoint Point(Cell cell) =>
        new() { Period = design.Periods[cell.Row], Observed = Value(cell), Counterfactual = Predicted(cell) };

    /// <summary>The band for all periods at once is Bonferroni's.</summary>
    private IEnumerable<SeriesPoint> Points(Cell[] cells)
    {
        double sum = 0;
        foreach ((int i, Cell cell) in cells.Index())
        {
            (double gap, var alone) = (effects.Gap(cell), new Target([cell], [1]));
            (double? own, double? joint) = (Margin(alone), Margin(alone, 1 - ((1 - level) / cells.Length)));
            var soFar = Target.OfUnits(design, cells[..(i + 1)]);
            double? running = Margin(soFar);
            sum += gap;
            yield return new SeriesPoint
            {
                Period = design.Periods[cell.Row],
                Observed = Value(cell),
                Counterfactual = Predicted(cell),
                Lower = gap - own,
                Upper = gap + Upward(own, alone),
                JointLower = gap - joint,
                JointUpper = gap + Upward(joint, alone),
                Cumulative = sum,
                CumulativeLower = sum - ((i + 1) * running),
                CumulativeUpper = sum + ((i + 1) * Upward(running, soFar)),
            };
        }
    }

    private LevelPoint Level(Cell cell)
    {
        Amounts? gap = cell.Row < design.Starts[cell.Unit] ? null : amounts.Of(new([cell], [1]), Margin).Absolute;
        return new LevelPoint
        {
            Period = design.Periods[cell.Row],
            Observed = amounts.Observed(cell),
            Counterfactual = amounts.Counterfactual(cell),
            Lower = gap?.AverageLower,
            Upper = gap?.AverageUpper,
        };
    }
}
