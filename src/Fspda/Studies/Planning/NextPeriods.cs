using Fspda.Designs;

namespace Fspda.Studies.Planning;

/// <summary>The periods that follow a history.</summary>
internal static class NextPeriods
{
    /// <summary>The one so many after the last. The panel's own are used as far as it has them.</summary>
    public static Period After(Window history, int count) =>
        history.Panel.Periods.Concat(LaterPeriods.Of(history.Panel.Periods)).Take(history.Last + count + 1).Last();
}
