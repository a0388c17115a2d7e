namespace Fspda.Reporting;

/// <summary>How far to trust a fit, from the checks that ran.</summary>
internal static class FitVerdict
{
    public static Verdict Of(FitResult fit, PlaceboResult? placebos)
    {
        string? grave = Distrust.Reason(fit) ?? (fit.Inference.Leading is null ? "no interval could be made" : null);
        string? caution = placebos is not null && PlaceboSummary.Doubt(placebos) is not null
            ? "the placebo checks speak against it"
            : Distrust.Caution(fit) ?? CalibrationWording.Fallback(fit) ?? Boldness(fit);
        (Trust trust, string label, string reason) = (grave, caution) switch
        {
            (not null, _) => (Trust.Low, "Do not rely on this result.", Names.Capitalised(grave) + "."),
            (_, not null) => (Trust.Guarded, "Treat this result with caution.", Names.Capitalised(caution) + "."),
            _ => (Trust.Fair, "No check speaks against this result.", Passed(fit, placebos)),
        };

        // A wide interval is honest about what it does not know, so it takes nothing from the trust.
        string width = fit.Warnings.Any(warning => warning.Code == "wide-interval")
            && !ShownEffect.Of(fit, LevelWording.Opens(fit)).ExcludesZero
            ? " The interval is much wider than the noise alone explains, so it says little."
            : "";
        string assumption = fit.Warnings.Any(warning => warning.Code == "own-past-only")
            ? "The gap measures the intervention only if nothing else changed at that time."
            : EffectWording.Assumption(Names.Treated(fit));
        return new Verdict(trust, label, $"{reason}{width} {assumption}");
    }

    private static string? Boldness(FitResult fit) =>
        Distrust.IsTooBold(fit) && ShownEffect.Of(fit, LevelWording.Opens(fit)).ExcludesZero
            ? "this method's interval is known to be too bold"
            : null;

    /// <summary>Placebos are only held against an effect that was found, so they vouch for nothing else.</summary>
    private static string Passed(FitResult fit, PlaceboResult? placebos) => placebos switch
    {
        null => "The fit before the start was checked; the placebo checks were not run.",
        { RankPValue: not null } when fit.Inference.Leading is { ExcludesZero: true } =>
            "The fit before the start and the placebos were checked.",
        _ => "The fit before the start was checked.",
    };
}
