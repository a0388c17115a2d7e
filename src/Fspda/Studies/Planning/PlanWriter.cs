using Fspda.Designs;
using Fspda.Studies.Experiments;
using static Fspda.Tuning.SequentialTuning;

namespace Fspda.Studies.Planning;

/// <summary>From a finalist's prospects to a plan: what it could detect, what that comes to, and when it runs.</summary>
internal sealed class PlanWriter(
    PlanSearch search, FitOptions options, Window history, Markets markets, Detection detection, double allowance)
{
    /// <summary>Null if one of its series is fitted exactly.</summary>
    /// <param name="finalist">The units.</param>
    /// <param name="prospects">One for each of its <see cref="Finalist.Problems"/>.</param>
    /// <param name="horizon">The length.</param>
    public Plan? Write(Finalist finalist, Prospect[] prospects, int horizon)
    {
        PowerCurve[] curves = [.. prospects.Select(one => Curve(one, horizon)).OfType<PowerCurve>()];
        if (curves.Length < prospects.Length)
        {
            return null;
        }

        int[] group = finalist.Group;
        HorizonPower[] powers = [.. curves.Zip(finalist.Problems, (own, one) => detection.Describe(own, horizon, one))];
        PlanCell[] cells = [.. finalist.Cells.Select((cell, c) => Cell(c, cell, powers[c + 1]))];
        PowerCurve watched = curves[0].Widened(LastLookWidening);
        double? total = cells.Length == 0 ? Total(group, powers[0])
            : cells[0].TotalEffect is null ? null : cells.Sum(cell => cell.TotalEffect);
        int[] untreated = [.. Enumerable.Range(0, markets.Levels.Length).Except(group)];
        return new Plan
        {
            Units = markets.Names(group),
            Neighbours = markets.Names(markets.NeighboursOf(group)),
            HeldBack = untreated.Length < group.Length ? markets.Names(untreated) : [],
            Start = NextPeriods.After(history, 1),
            End = NextPeriods.After(history, horizon),
            Detectable = powers[0],
            DetectableIfWatched = detection.Describe(watched, horizon, finalist.Problems[0]),
            PowerIfWatched = watched.At(powers[0].MinimumDetectableEffect),
            Share = markets.Share(group),
            TotalEffect = total,
            Spend = total * search.CostPerUnit,
            Cells = cells,
            Contrasts =
            [
                .. from one in Enumerable.Range(0, cells.Length)
                   from other in Enumerable.Range(one + 1, cells.Length - one - 1)
                   let correlation = prospects[one + 1].Correlation(prospects[other + 1], horizon)
                   select Contrast(cells[one], cells[other], correlation),
            ],
        };
    }

    public PowerCurve? Curve(Prospect prospect, int length) => prospect.Curve(length)?.Times(allowance);

    private static PlanContrast Contrast(PlanCell one, PlanCell other, double correlation) => new()
    {
        First = one.Name,
        Second = other.Name,
        MinimumDetectableEffect = Cells.Difference(
            one.Detectable.MinimumDetectableEffect, other.Detectable.MinimumDetectableEffect, correlation),
        Relative = (one.Detectable.Relative, other.Detectable.Relative) is (double first, double second)
            ? Cells.Difference(first, second, correlation)
            : null,
    };

    private PlanCell Cell(int number, int[] units, HorizonPower power) => new()
    {
        Name = Cells.Name(number),
        Units = markets.Names(units),
        Detectable = power,
        Share = markets.Share(units),
        TotalEffect = Total(units, power),
        Spend = Total(units, power) * search.CostPerUnit,
    };

    private double? Total(int[] units, HorizonPower power) =>
        detection.IsLogged || PlanRules.WithoutTotal(options) is not null ? null
        : options.Transform == Transform.Log ? power.Relative * units.Sum(unit => markets.Levels[unit]) * power.Horizon
        : power.MinimumDetectableEffect * markets.Count(units) * power.Horizon;
}
