using Fspda.Calibrating;
using Fspda.Designs;
using Fspda.Numerics;
using static Fspda.Tuning.RolloutTuning;

namespace Fspda.Studies.Rollouts;

/// <summary>
/// What a method makes of a rollout: a gap for each treated unit and period that it can identify, held out before the
/// start, and the error of any mean of them. Averages, event studies and tests are written once against this.
/// </summary>
internal abstract class CellEffects
{
    /// <summary>Beside the largest outcome, an error this small is what arithmetic leaves of none.</summary>
    private const double RoundingShare = 1e-12;

    private readonly double rounding;

    protected CellEffects(RolloutDesign design)
    {
        Design = design;
        Gaps = RolloutDesign.Blank(design.Rows, design.Treated);
        Reaches = RolloutDesign.Blank(design.Rows, design.Treated);
        Refusals = [.. design.Refusals];
        foreach (double[] row in design.Values)
        {
            foreach (double value in row)
            {
                rounding = Math.Abs(value) > rounding ? Math.Abs(value) : rounding;
            }
        }

        rounding *= RoundingShare;
    }

    public RolloutDesign Design { get; }

    /// <summary>A grid over the treated units, with NaN where there is no estimate.</summary>
    public double[][] Gaps { get; }

    /// <summary>What a steady drift of 1 for each period would add to each gap.</summary>
    public double[][] Reaches { get; }

    /// <summary>Why a treated unit has no gaps, where the method knows.</summary>
    public string?[] Refusals { get; }

    public List<Warning> Warnings { get; } = [];

    /// <summary>Whether no prediction on the scale of the analysis is negative.</summary>
    public bool IsFloored => Design.Options.Transform == Transform.None && Design.IsFloored;

    /// <summary>How far a mean's prediction can be too high: all of it, if the truth cannot be negative.</summary>
    public double? Most(Target target) =>
        IsFloored ? target.Mean(cell => Design.Values[cell.Row][cell.Unit] - Gap(cell)) : null;

    public double Gap(Cell cell) => Gaps[cell.Row][cell.Unit];

    /// <summary>The cells of one kind that have a gap, unit by unit.</summary>
    public Cell[] Cells(Exposure exposure)
    {
        List<Cell> cells = [];
        for (int unit = 0; unit < Design.Treated; unit++)
        {
            for (int row = 0; row < Design.Rows && Refusals[unit] is null; row++)
            {
                if (Design.Exposures[row][unit] == exposure && !double.IsNaN(Gaps[row][unit]))
                {
                    cells.Add(new(unit, row));
                }
            }
        }

        return [.. cells];
    }

    public virtual EffectEstimate Mean(Target target) => Estimate(Of(target)!, Most(target));

    public virtual EffectEstimate Difference(Target first, Target second) => Estimate(Of(first)!.Less(Of(second)!));

    /// <summary>The half-widths at times from the start on, for a method that has no influence there.</summary>
    public virtual double[]? Bands(Target[] times, double level) => null;

    /// <summary>The error as the method reports it.</summary>
    public virtual Influence? Of(Target target) =>
        Summed(target, Spread(target), correction: 1) with { IsNormal = true };

    /// <summary>The same for a test of leads, which must hold with few units too. Null if it cannot.</summary>
    public virtual Influence? OfLeads(Target target)
    {
        double clusters = EffectiveClusters(target);
        return clusters < 1.5 ? null : Summed(target, Spread(target), Math.Sqrt(clusters / (clusters - 1))) with
        {
            Controls = clusters - 1,
        };
    }

    /// <summary>Null where it is only rounding error.</summary>
    public StudentError? Error(Influence? influence) => Unless(influence?.Error);

    /// <summary>The error of a mean of one unit's cells, for a method that knows it.</summary>
    public virtual StudentError? OwnError(Target target) => null;

    /// <summary>
    /// Each unit's weight as a control in the prediction of a mean, for a method that has such weights.
    /// </summary>
    public virtual double[]? ControlWeights(Target target) => null;

    /// <summary>The units that have such a weight for one unit's mean, and their weighted outcomes' sum.</summary>
    public virtual (int[] Controls, double Sum) Borrowed(Target target) => ([], 0);

    /// <summary>Adds to each unit's error what it brings to a mean as a control, or by shaping the model.</summary>
    protected abstract void Lend(Target target, double[] errors);

    protected StudentError? Unless(StudentError? error) =>
        error?.Scale is double scale && scale > rounding && double.IsFinite(scale) ? error : null;

    /// <summary>Numbers a cell's cohort and period.</summary>
    protected int Key(Cell cell) => (Design.CohortOf[cell.Unit] * Design.Rows) + cell.Row;

    protected bool IsOfLeads(Target target) => target.Cells[0].Row < Design.Origins[target.Cells[0].Unit];

    /// <summary>
    /// The treated units' spread, blended with the errors that their own pasts lead one to expect. So one unit has an
    /// interval, and the spread takes over as units are added. In a cluster, the expected errors add up in full.
    /// </summary>
    protected Influence Blended(Target target, double[] expected, double controls)
    {
        double clusters = EffectiveClusters(target);
        double belief = UsualErrorUnits + clusters - 1;
        Vectors.Rescale(expected, Math.Sqrt(UsualErrorUnits / belief));
        return Summed(target, Spread(target), Math.Sqrt(clusters / belief)) with
        {
            Expected = InClusters(expected),
            Controls = controls,
        };
    }

    /// <summary>Each treated unit's weighted gaps less the mean's, so the cohorts' shares count as estimated.</summary>
    protected double[] Spread(Target target)
    {
        double mean = target.Mean(Gap);
        double[] own = new double[Design.Units];
        for (int i = 0; i < target.Cells.Length; i++)
        {
            own[target.Cells[i].Unit] += target.Weights[i] * (Gap(target.Cells[i]) - mean);
        }

        return own;
    }

    /// <summary>The number of equal clusters that would make a mean as steady.</summary>
    protected double EffectiveClusters(Target target)
    {
        double[] shares = new double[Design.ClusterCount];
        for (int i = 0; i < target.Cells.Length; i++)
        {
            shares[Design.Clusters[target.Cells[i].Unit]] += target.Weights[i];
        }

        return 1 / Vectors.Dot(shares, shares);
    }

    /// <summary>
    /// The treated units' errors times a correction, plus what all units lend, summed within clusters.
    /// </summary>
    protected Influence Summed(Target target, double[] own, double correction)
    {
        Vectors.Rescale(own, correction);
        Lend(target, own);
        return new(target.Mean(Gap), InClusters(own));
    }

    protected double[] InClusters(double[] byUnit)
    {
        if (Design.Options.Cluster is null)
        {
            return byUnit;
        }

        double[] sums = new double[Design.ClusterCount];
        for (int unit = 0; unit < byUnit.Length; unit++)
        {
            sums[Design.Clusters[unit]] += byUnit[unit];
        }

        return sums;
    }

    /// <summary>Refuses the units that are not seen before their start.</summary>
    protected void RequirePast()
    {
        for (int unit = 0; unit < Design.Treated; unit++)
        {
            int row = 0;
            while (row < Design.Origins[unit] && !Design.IsSeen(unit, row))
            {
                row++;
            }

            Refusals[unit] ??= row < Design.Origins[unit] ? null : "it is not seen before its start.";
        }
    }

    private EffectEstimate Estimate(Influence influence, double? most = null) =>
        Margins.Estimate(influence.Value, Error(influence), Design.Options.Level, most);
}
