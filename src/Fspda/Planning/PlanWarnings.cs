namespace Fspda.Planning;

/// <summary>What the best plan's rehearsal shows to be wrong with it.</summary>
internal static class PlanWarnings
{
    public static IEnumerable<Warning> Of(FitResult rehearsal, FitOptions options)
    {
        IEnumerable<Warning> aboutControls = rehearsal.Warnings
            .Where(warning => warning.Code is "total-as-control" or "few-controls" or "own-covariates")
            .Select(own => new Warning(own.Code, $"For the best plan: {own.Wording}", own.Place));
        double? p = rehearsal.Inference.Calibrated?.PValue ?? rehearsal.Inference.CrossFit?.PValue;
        return !(p < 1 - options.Level) ? aboutControls : aboutControls.Append(new Warning(
            "rehearsal-alarm",
            $"Rehearsed from {rehearsal.Start} on, the best plan finds an effect although nothing was done. That "
            + "happens now and then by chance, but check whether something changed in "
            + $"{Phrase.QuotedList(rehearsal.Treated)}, and if so use {Mention.Remedy("never-treat")}.",
            new Place { Unit = rehearsal.Treated[0], Period = $"{rehearsal.Start}" }));
    }
}
