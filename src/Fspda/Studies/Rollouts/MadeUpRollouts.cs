using Fspda.Designs;
using Fspda.Numerics;

namespace Fspda.Studies.Rollouts;

/// <summary>Rollouts that did not happen, made from a real one. Only the average and its test are worked out.</summary>
internal sealed class MadeUpRollouts
{
    private readonly Panel panel;
    private readonly Assignment[] real;
    private readonly RolloutDesign design;

    /// <summary>The never-treated units in their clusters, in an order that only their values decide.</summary>
    private readonly int[][] clusters;

    /// <param name="panel">One whose zeros are filled in.</param>
    /// <param name="real">The real rollout.</param>
    /// <param name="options">Resolved ones.</param>
    public MadeUpRollouts(Panel panel, Assignment[] real, FitOptions options)
    {
        (this.panel, this.real) = (panel, real);
        design = StaggeredStudy.Prepare(panel, real, options).Design;
        var rows = new TrainingRows(design.Rows);
        double[] Series(int unit) => Array.ConvertAll(design.Values, row => double.IsNaN(row[unit]) ? 0 : row[unit]);
        clusters =
        [
            .. Enumerable.Range(design.Treated, Never).OrderBy(unit => OwnOrder.Key(Series(unit), rows))
                .GroupBy(unit => design.Clusters[unit], unit => panel.FindUnit(design.Names[unit]))
                .Select(cluster => cluster.ToArray()),
        ];
    }

    public RolloutDesign Design => design;

    public int Never => design.Units - design.Treated;

    /// <summary>The median unit's number of periods before its start.</summary>
    public int UsualPast => design.Origins.Take(design.Treated).Order().ElementAt(design.Treated / 2);

    /// <summary>As many as were really treated, but at most half, so that as many are left to compare with.</summary>
    private int DrawnClusters => Math.Min(design.Clusters.Take(design.Treated).Distinct().Count(), clusters.Length / 2);

    /// <summary>The number of different sets that can be drawn, up to a limit.</summary>
    public int Choices(int most)
    {
        double ways = DrawnClusters == 0 ? 0 : 1;
        for (int i = 0; i < DrawnClusters && ways < most; i++)
        {
            ways = ways * (clusters.Length - i) / (i + 1);
        }

        return (int)Math.Min(most, ways);
    }

    /// <summary>Null if it cannot be analysed. The starts are spread over the real ones evenly.</summary>
    public Outcome? InSpace(int draw, FitOptions options, RunOptions run)
    {
        int[] all = [.. Enumerable.Range(0, clusters.Length)];
        int[] drawn = DrawnClusters == 1
            ? [new RandomStream(options.Seed).Sample(all, all.Length)[draw]]
            : new RandomStream(options.Seed, draw).Sample(all, DrawnClusters);
        Assignment[] models =
        [
            .. real.Where(one => one.Refusal is null).DefaultIfEmpty(real[0])
                .OrderBy(one => (one.Start, one.End))
                .ThenBy(one => string.Concat(one.Flags ?? []), StringComparer.Ordinal),
        ];
        Assignment[] assignments =
        [
            .. drawn.SelectMany((cluster, place) => clusters[cluster].Select(unit =>
                models[(int)((place + 0.5) * models.Length / drawn.Length)] with { Units = [unit] })),
        ];
        return Try(assignments, all.Except(drawn), options, run);
    }

    /// <summary>Null if it cannot be analysed. A unit without so many periods before its start is left out.</summary>
    public Outcome? InTime(int earlier, FitOptions options, RunOptions run)
    {
        int moved = earlier + options.Anticipation;
        Assignment[] assignments =
            [.. real.Where(one => one.Start > moved).Select(one => one.Earlier(moved, earlier))];
        return assignments.Length == 0
            ? null
            : Try(assignments, Enumerable.Range(0, clusters.Length), options with { Anticipation = 0 }, run);
    }

    private Outcome? Try(Assignment[] assignments, IEnumerable<int> controls, FitOptions options, RunOptions run)
    {
        string[] names = [.. controls.SelectMany(cluster => clusters[cluster]).Select(unit => panel.Units[unit])];
        options = options with { Controls = names, Groups = [], SpendColumn = null };
        run = run.Silent() with { Notify = null };
        try
        {
            (Extract extract, RolloutDesign own) = StaggeredStudy.Prepare(panel, assignments, options);
            if (!StaggeredStudy.Pools(own, options))
            {
                StaggeredResult result = new UnitByUnit(extract, assignments, options).Run(own, run);
                return new(
                    Margins.Estimate(result.AverageEffect, result.Leading),
                    result.Units.ToDictionary(fit => fit.Treated[0], fit => fit.Effect.Average));
            }

            CellEffects effects = PooledStudy.Effects(own, run);
            Cell[] cells = effects.Cells(Exposure.Treated);
            return cells.Length == 0 ? null : new(
                effects.Mean(Target.OfUnits(own, cells)),
                Target.RunsOf(cells).ToDictionary(
                    unit => own.Names[cells[unit.Start].Unit], unit => cells[unit].Average(effects.Gap)));
        }
        catch (PanelException)
        {
            return null;
        }
    }

    /// <summary>The average, and each unit's own by its name.</summary>
    internal sealed record Outcome(EffectEstimate Average, Dictionary<string, double> Units);
}
