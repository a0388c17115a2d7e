using Fspda.Numerics;

namespace Fspda.Studies;

/// <summary>Analyses units side by side, so that one that cannot be analysed does not end the run.</summary>
internal static class EachUnit
{
    /// <summary>The results in order, and the units that gave none. It is an error if that is all of them.</summary>
    public static (T[] Results, SkippedUnit[] Skipped) Try<T>(
        int count, Func<int, string> name, RunOptions run, Func<int, T> analyse)
        where T : class
    {
        object[] outcomes = Workers.Map<object>(count, run, unit =>
        {
            try
            {
                return analyse(unit);
            }
            catch (PanelException refusal)
            {
                return refusal;
            }
        });

        if (Array.TrueForAll(outcomes, outcome => outcome is PanelException))
        {
            var first = (PanelException)outcomes[0];
            throw new PanelException(
                first.Code,
                $"no unit can be analysed. For {Phrase.Quote(name(0))}, {first.Wording}",
                first.Place with { Unit = first.Place.Unit ?? name(0) });
        }

        IEnumerable<SkippedUnit> skipped =
            from unit in Enumerable.Range(0, count)
            where outcomes[unit] is PanelException
            select new SkippedUnit { Unit = name(unit), Reason = ((PanelException)outcomes[unit]).Wording };
        return ([.. outcomes.OfType<T>()], [.. skipped]);
    }
}
