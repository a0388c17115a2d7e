namespace Fspda.Studies.Planning;

/// <summary>What speaks against the best plan.</summary>
internal static class PlanWarnings
{
    public static Warning[] LeftOut(string[] composites) => composites.Length == 0 ? [] :
    [
        new Warning(
            "total-as-control",
            $"Left out for looking like a total or a copy of other units: {Phrase.QuotedList(composites)}. As a "
            + "control, such a series would hide the effect. Each plan's fit excludes it too.",
            new Place { Unit = composites[0] }),
    ];

    public static IEnumerable<Warning> Of(FitResult rehearsal, FitOptions options)
    {
        if (!options.Calibrate)
        {
            yield return new Warning(
                "uncalibrated-plan",
                $"This plan is for the method {Phrase.Keyword(options.Method)}, whose cross-fitted interval rests on "
                + "the same past for which these groups were chosen. So it is too narrow for them, and often finds an "
                + "effect where there is none. Plan and fit with "
                + $"{Mention.Remedy("calibrate")}, or with {Mention.Remedy("method", "auto")}.");
        }

        foreach (Warning own in rehearsal.Warnings)
        {
            if (own.Code is "total-as-control" or "few-controls")
            {
                yield return new Warning(own.Code, $"For the best plan: {own.Wording}", own.Place);
            }
        }

        if (rehearsal.Inference.Leading?.PValue < 1 - options.Level)
        {
            yield return new Warning(
                "rehearsal-alarm",
                $"Rehearsed from {rehearsal.Start} on, the best plan finds an effect although nothing was done. That "
                + "happens now and then by chance, but check whether something changed in "
                + $"{Phrase.QuotedList(rehearsal.Treated)}, and if so use {Mention.Remedy("never-treat")}.",
                new Place { Unit = rehearsal.Treated[0], Period = $"{rehearsal.Start}" });
        }
    }
}
