namespace Fspda.Reporting;

/// <summary>What there is to say about treated units with starts of their own.</summary>
internal static class StaggeredSummary
{
    public static Summary Of(StaggeredResult study, RenderOptions options) => Of(study, options, doubt: null);

    /// <summary>The same with what its placebos hold against it, if anything.</summary>
    public static Summary Of(StaggeredResult study, RenderOptions options, string? doubt)
    {
        FitResult first = study.Units[0];
        Digits digits = DigitsOf(study);
        string units = Phrase.Count(study.Units.Count, "treated unit");
        string step = first.Data.Step;
        Period earliest = study.Units.MinBy(fit => fit.Start.Ordinal)!.Start;
        Period latest = study.Units.MaxBy(fit => fit.Start.Ordinal)!.Start;
        string starts = earliest == latest ? $"in {Names.Of(earliest)}" : $"from {Names.Of(earliest)} to {latest}";
        var amounts = new StaggeredAmounts(study);
        var verdict = new StaggeredVerdict(study, doubt);
        var tables = new StaggeredTables(study, digits);
        string? range = digits.Range(study.Leading?.Lower, study.Leading?.Upper);
        return new Summary
        {
            Title = $"What changed for {units} after {(study.Units.Count == 1 ? "its start" : "their starts")}?",
            Subject = $"{units} with staggered starts",
            Design = Design(study),
            Answer =
            [
                Size(study, digits),
                verdict.Certainty(Average(study), digits),
                .. amounts.Answer(),
                .. StaggeredSpend.Answer(study),
                .. AfterWording.Answer(study),
                .. verdict.Drift(),
            ],
            Verdict = verdict.Verdict(),
            Highlights =
            [
                .. amounts.Highlights(),
                new(
                    $"Effect per unit-{step}",
                    digits.Write(Average(study)) ?? "None",
                    range is null ? "no interval" : $"{Names.Interval(first.Options)} {range}"),
                new("Treated units", Phrase.Count(study.Units.Count), $"starting {starts}"),
            ],
            Figures = [FigureNames.EventTime],
            Sections =
            [
                .. amounts.Sections(),
                .. StaggeredSpend.Sections(study),
                .. AfterWording.Sections(study),
                .. tables.Test(),
                .. tables.Groups(),
                .. tables.EventStudy(),
                .. tables.Cohorts(),
                tables.Units(),
                .. Summaries.Skipped("Treated units that could not be fitted", study.Skipped, options),
            ],
            Notes =
            [
                WeightWording.Of(study.Units.Select(fit => fit.Treated[0]), study.Weights, first.Options)
                    ?? "Each unit counts once in the average, whose interval " + Allowance(study),
                .. PerCent.Basis(first) is string basis ? [basis] : Array.Empty<string>(),
                .. study.Calibrated is null || study.CrossFit is null
                    ? Array.Empty<string>()
                    : [CalibrationWording.WhichTest],
                .. EffectWording.StepInLevel(first.Options),
            ],
        };
    }

    public static Digits DigitsOf(StaggeredResult study) => study.Leading is null && Average(study) == 0
        ? EffectWording.DigitsOf(study.Units[0])
        : Digits.ForEstimate(study.AverageEffect, study.Leading?.StandardError);

    public static string MethodOf(StaggeredResult study) =>
        study is { IsPooled: true, Options.Method: Method.Auto } ? "Pooled auto" : Names.Of(study.Options);

    private static string Design(StaggeredResult study)
    {
        FitOptions options = study.Options;
        if (!study.IsPooled)
        {
            return $"{MethodOf(study)} for each unit, on controls that were never treated.";
        }

        int never = study.Schedule[^1].IsTreated.Contains(true) ? 0 : study.Schedule[^1].Units.Count;
        string controls = options.Comparison == Comparison.Never ? Phrase.Count(never, "never-treated unit")
            : never == 0 ? "the units not yet treated"
            : $"{Phrase.Count(never, "never-treated unit")} and those not yet treated";
        return $"{MethodOf(study)}, against {controls}"
            + (options.Adjust.Count == 0 ? "" : $", adjusted for {Phrase.QuotedList(options.Adjust)}")
            + (options.Cluster is null ? "." : $", with errors clustered by {Phrase.Quote(options.Cluster)}.");
    }

    private static string Allowance(StaggeredResult study) => !study.IsPooled ? "allows for shared controls and shocks."
        : study.Options.Cluster is not null ? "allows for shared controls, and for shocks within a cluster."
        : $"allows for shared controls. If sets of units share shocks, name them with {Mention.Remedy("cluster")}.";

    private static double Average(StaggeredResult study) =>
        study.Units.All(fit => RoundingError.Average(fit) == 0) ? 0 : study.AverageEffect;

    private static string Size(StaggeredResult study, Digits digits)
    {
        FitResult first = study.Units[0];
        double average = Average(study);
        string? inPerCent = first.Options.Transform switch
        {
            Transform.Log => null,
            Transform.None when !study.Units.All(PerCent.MayBeRate) => null,
            _ => PerCent.AsRate(average, study.Units),
        };
        return $"{(study.After is null ? "After a unit's start" : "While a unit was treated")}, "
            + $"{Names.Scale(first.Data.Outcome, first.Options.Transform)} was on average "
            + $"{EffectWording.Gap(average, digits)} its counterfactual, the path predicted without the "
            + $"intervention{(average == 0 ? "" : inPerCent)}.";
    }
}
