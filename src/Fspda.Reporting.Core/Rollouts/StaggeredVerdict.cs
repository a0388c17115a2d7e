namespace Fspda.Reporting;

/// <summary>How far to trust a rollout's average, and the sentences that must agree with that.</summary>
/// <param name="study">The rollout.</param>
/// <param name="doubt">What its placebos hold against it, if anything, to follow "because".</param>
internal sealed class StaggeredVerdict(StaggeredResult study, string? doubt = null)
{
    /// <summary>One design in twenty fails the test of leads by chance, but hardly any by this much.</summary>
    private const double PlainPreTrend = 0.001;

    private const int FewUnits = 10;

    private const string Parted = "the treated units had parted from their counterfactuals before they started";

    private readonly PreTrend trend = study.PreTrend;

    private bool IsFound => study.Leading is { ExcludesZero: true };

    private bool WouldUndo => trend.Drift / trend.Breakdown >= 1;

    /// <summary>An average of a few units keeps the fault of their own intervals.</summary>
    private bool IsTooBold =>
        Has("few-treated") || (study.Units.Count < FewUnits && Distrust.IsTooBold(study.Units[0]));

    private string? Grave =>
        Has("pre-trend") && (trend.PValue < PlainPreTrend || WouldUndo) ? Parted : Distrust.Reason(study);

    private string? OwnCaution => Has("pre-trend") ? Parted
        : doubt is not null ? doubt
        : IsFound && IsTooBold ? "this method's interval is known to be too bold with so few units"
        : WouldUndo ? "a drift like that seen before the starts would undo it, though chance can explain that drift"
        : null;

    public Verdict Verdict()
    {
        string? grave = Grave ?? (study.Leading is null ? "no interval could be made" : null);
        string? caution = OwnCaution ?? Distrust.Caution(study) ?? CalibrationWording.Fallback(study)
            ?? (trend.PValue is null ? "too little is seen before the starts to test for a trend" : null);
        (Trust trust, string label, string reason) = (grave, caution) switch
        {
            (not null, _) => (Trust.Low, "Do not rely on this result.", grave),
            (_, not null) => (Trust.Guarded, "Treat this result with caution.", caution),
            _ => (Trust.Fair, "No check speaks against this result.",
                $"the gaps before the starts are within chance ({Digits.P(trend.PValue ?? 1)})"),
        };
        return new(trust, label, $"{Names.Capitalised(reason)}. {EffectWording.Assumption("the treated units")}");
    }

    public string Certainty(double average, Digits digits)
    {
        if (study.Leading is not LeadingTest test || (Grave ?? OwnCaution) is null)
        {
            return EffectWording.Certainty(average, study.Leading, study.Options, digits, study);
        }

        string interval =
            $"The {Names.Interval(study.Options)} for the effect, {digits.Range(test.Lower, test.Upper)},";
        return (IsFound, Grave) switch
        {
            (true, string grave) => $"{interval} excludes zero but should not be trusted, because {grave}.",
            (true, null) => $"{interval} excludes zero but calls for caution, because {OwnCaution}.",
            (false, var grave) => $"{interval} includes zero: the data neither establish an effect nor rule one out."
                + (grave is null ? "" : $" The estimate should not be trusted, because {grave}."),
        };
    }

    /// <summary>How large a drift would undo a finding, beside that seen; nothing without a finding.</summary>
    public string[] Drift()
    {
        if (trend.Breakdown is not double needed)
        {
            return [];
        }

        string step = study.Units[0].Data.Step;
        string undo = $"The finding would be undone if the treated units had drifted {(needed > 0 ? "up" : "down")} by "
            + $"{Digits.For(needed, 2).Write(Math.Abs(needed))} each {step} anyway, beside their counterfactuals.";
        if (trend.Drift is not double seen)
        {
            return [$"{undo} No earlier {step} shows whether they did."];
        }

        string size = $"{Digits.For(needed, 2).Visible(Math.Abs(seen))} each {step}";
        string beside = (seen / needed) switch
        {
            <= 0 => $"the other way, by {size}",
            < 1 => $"by {size}, which is {Digits.Fixed(Math.Floor(100 * seen / needed), 0)}% of that",
            _ => $"by {size}, which would be enough",
        };
        return [$"{undo} Before their starts they drifted {beside}."];
    }

    private bool Has(string code) => study.Warnings.Any(warning => warning.Code == code);
}
