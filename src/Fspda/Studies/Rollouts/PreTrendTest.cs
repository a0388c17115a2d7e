using Fspda.Designs;

namespace Fspda.Studies.Rollouts;

/// <summary>
/// A joint test of the leads. Wald's would invert their covariance, and rejects far too often unless units far
/// outnumber leads. This one gives half its level to a gap at any one time, by Simes's rule, and half to a lasting gap:
/// the mean of the later half of each unit's leads.
/// </summary>
internal static class PreTrendTest
{
    /// <param name="effects">The gaps.</param>
    /// <param name="leads">The cells at each time before the start.</param>
    /// <param name="average">The cells of the average effect.</param>
    /// <param name="test">Its test.</param>
    public static PreTrend Of(CellEffects effects, Target[] leads, Target average, LeadingTest? test)
    {
        double Reach(Cell cell) => effects.Reaches[cell.Row][cell.Unit];
        Cell[] cells =
            Array.FindAll(effects.Cells(Exposure.Before), cell => Reach(cell) != 0 || effects.Gap(cell) != 0);
        double reach = average.Mean(Reach);
        double? breakdown = test is { ExcludesZero: true } && reach > 0
            ? (test.Lower > 0 ? test.Lower : test.Upper) / reach
            : null;
        if (cells.Length == 0)
        {
            return new PreTrend { Breakdown = breakdown };
        }

        double[] each = [.. leads.Select(PValue).OfType<double>().Order()];
        double?[] parts =
        [
            each.Select((p, rank) => (double?)(p * each.Length / (rank + 1))).Min(),
            PValue(Target.OfUnits(effects.Design, LaterHalves(cells))),
        ];
        var all = Target.OfCells(effects.Design, cells);
        return new PreTrend
        {
            PValue = parts.Min() is double least ? Math.Min(1, least * Math.Min(2, Math.Max(1, each.Length))) : null,
            Leads = each.Length,
            Drift = Amounts.Finite(all.Mean(c => effects.Gap(c) * Reach(c)) / all.Mean(c => Reach(c) * Reach(c))),
            Breakdown = breakdown,
        };

        double? PValue(Target target) =>
            effects.OfLeads(target) is Influence lead ? effects.Error(lead)?.PValue(lead.Value) : null;
    }

    public static Warning[] Warnings(PreTrend found, FitOptions options) => !(found.PValue < 1 - options.Level) ? [] :
    [
        new Warning(
            "pre-trend",
            "The treated units had already parted from their counterfactuals before they started "
            + (found.PValue < 0.001 ? "(p < 0.001)" : $"(p = {Phrase.Number(Math.Round(found.PValue.Value, 3))})")
            + ", so the gap after the start may not be the treatment's. Look at the event study. If units acted early, "
            + $"use {Mention.Remedy("anticipation")}"
            + (options.Method == Method.Auto
                ? "."
                : $"; if they were on paths of their own, try {Mention.Remedy("method", "auto")}.")),
    ];

    private static Cell[] LaterHalves(Cell[] cells) =>
        [.. Target.RunsOf(cells).SelectMany(run => cells[((run.Start.Value + run.End.Value) / 2)..run.End])];
}
