using Fspda.Designs;
using Fspda.Numerics;
using Fspda.Uncertainty;

namespace Fspda.Studies;

/// <summary>One treated unit's fit, with the period of each of its rows.</summary>
internal sealed record UnitFit(FitResult Result, Estimate Estimate, Period[] Periods)
{
    /// <summary>The unit's weight as its column gives it, or 1.</summary>
    public double Weight { get; init; } = 1;

    /// <summary>The fit for the periods after the unit's treatment stopped, if there are any.</summary>
    public UnitFit? After { get; init; }

    public Split Split => Estimate.Split;

    /// <summary>The pre-period's residuals: held out, unless the method has no refits.</summary>
    public ReadOnlySpan<double> Residuals => Estimate.Errors?.Residuals ?? Split.Before(Estimate.Gaps);

    /// <summary>The residual before the start and the effect from it on; null in a period not analysed.</summary>
    public double? ErrorAt(int time) => (Split.Start + time) switch
    {
        int row when row >= 0 && row < Split.Pre => Residuals[row],
        int row when row >= Split.Start && row < Split.End => Estimate.Gaps[row],
        _ => null,
    };

    /// <summary>Each unit's residuals, and maybe its effects less their mean, on one calendar.</summary>
    public static double[][] Aligned(Panel panel, UnitFit[] units, bool withEffects)
    {
        List<Period> axis = [.. panel.Periods];
        int[] offsets = Array.ConvertAll(units, unit => axis.IndexOf(unit.Periods[0]));
        int first = offsets.Min();
        int length = units.Select((unit, i) => offsets[i] + (withEffects ? unit.Split.End : unit.Split.Pre)).Max();
        double[][] errors = new double[units.Length][];
        for (int i = 0; i < units.Length; i++)
        {
            errors[i] = new double[length - first];
            Span<double> own = errors[i].AsSpan(offsets[i] - first);
            units[i].Residuals.CopyTo(own);
            if (withEffects)
            {
                Vectors.Centred(units[i].Estimate.Effects).CopyTo(own[units[i].Split.Start..]);
            }
        }

        return errors;
    }
}
