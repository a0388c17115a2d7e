using Fspda.Designs;
using static Fspda.Tuning.RolloutTuning;

namespace Fspda.Studies.Rollouts;

/// <summary>
/// The treated units' spread cannot show an error that they all share. But such an error was there before they started:
/// their mean lead in each period is then larger than its own standard error allows.
/// </summary>
internal static class SharedShock
{
    /// <summary>More periods than this would add time and little else.</summary>
    private const int MostPeriods = 60;

    /// <summary>The factor on the variance: those leads' mean squared t, less what chance explains; at least 1.</summary>
    public static double Of(CellEffects effects)
    {
        double[] squares =
        [
            .. from period in effects.Cells(Exposure.Before).GroupBy(cell => cell.Row).OrderBy(period => period.Key)
                   .Where(period => period.Count() > 1).TakeLast(MostPeriods)
               let lead = effects.OfLeads(Target.OfCells(effects.Design, [.. period]))!
               where effects.Error(lead) is not null
               select lead.Value * lead.Value / lead.Variance,
        ];
        return squares.Length == 0
            ? 1
            : Math.Max(1, squares.Average() - (SharedShockMargin * Math.Sqrt(2.0 / squares.Length)));
    }
}
