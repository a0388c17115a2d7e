using Fspda.Designs;
using Fspda.Numerics;
using static Fspda.Tuning.RolloutTuning;

namespace Fspda.Studies.Rollouts;

/// <summary>
/// The treated units' spread cannot show an error that they all share. But such an error was there before they started:
/// their mean lead then varies from period to period by more than its own standard error allows. A steady lead is a
/// trend, which has its own test. The first lead rests on one period, and shows only how the units were chosen.
/// </summary>
internal static class SharedShock
{
    /// <summary>More periods than this would add time and little else.</summary>
    private const int MostPeriods = 60;

    /// <summary>
    /// The factor on the variance: the variance of those leads' t, less what chance explains; at least 1.
    /// </summary>
    public static double Of(CellEffects effects)
    {
        double[] ratios =
        [
            .. from period in effects.Cells(Exposure.Before).GroupBy(cell => cell.Row).OrderBy(period => period.Key)
                   .Where(period => period.Count() > 1).Skip(1).TakeLast(MostPeriods)
               let lead = effects.OfLeads(Target.OfCells(effects.Design, [.. period]))!
               where effects.Error(lead) is not null
               select lead.Value / Math.Sqrt(lead.Variance),
        ];
        if (ratios.Length < 2)
        {
            return 1;
        }

        double freedom = ratios.Length - 1;
        double variance = Vectors.MeanSquare(Vectors.Centred(ratios)) * ratios.Length / freedom;
        return Math.Max(1, variance - (SharedShockMargin * Math.Sqrt(2 / freedom)));
    }
}
