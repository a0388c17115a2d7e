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
                return new SkippedUnit { Unit = name(unit), Reason = refusal.Message };
            }
        });

        SkippedUnit[] skipped = [.. outcomes.OfType<SkippedUnit>()];
        return skipped.Length < count ? ([.. outcomes.OfType<T>()], skipped) : throw new PanelException(
            $"no unit can be analysed. For {Phrase.Quote(skipped[0].Unit)}, {skipped[0].Reason}");
    }
}
