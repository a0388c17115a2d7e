using Fspda.Designs;
using Fspda.Numerics;

namespace Fspda.Studies.Experiments;

/// <summary>Picks among units by their values alone, so that neither their order nor their names matter.</summary>
internal static class UnitOrder
{
    /// <summary>At most so many units, spread evenly from the calmest to the liveliest.</summary>
    public static int[] Spread(PanelMatrix controls, int most)
    {
        int[] units =
        [
            .. controls.OutcomesAmong(controls.AllColumns())
                .OrderBy(unit => Vectors.MeanSquare(Vectors.Changes(controls[unit]))),
        ];
        return Array.ConvertAll(Split.EvenStarts(0, units.Length - 1, most), place => units[place]);
    }
}
