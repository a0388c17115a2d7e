namespace Fspda.Reporting;

/// <summary>Whether a watched experiment may stop. Each part is empty without a sequential interval.</summary>
internal static class LookWording
{
    public static string[] Answer(FitResult fit) => fit.Inference.Sequential is SequentialTest test
        ? [$"{Position(fit, test)} {Status(fit, test)}"]
        : [];

    /// <summary>For several outcomes, given whether an effect is found once their number is allowed for.</summary>
    public static string[] Answer(OutcomesResult study, bool isFound)
    {
        FitResult? fit = study.Outcomes.Select(one => one.Fit).FirstOrDefault(one => one.Inference.Sequential != null);
        if (fit?.Inference.Sequential is not SequentialTest test)
        {
            return [];
        }

        string status = test.Status == LookStatus.Ended ? "The planned end is reached."
            : isFound ? "An effect is found, and you may stop."
            : "Not yet: keep going.";
        return [$"{Position(fit, test)} {status} {Revision(fit)}"];
    }

    public static Highlight[] Highlights(FitResult fit) => fit.Inference.Sequential is not SequentialTest test ? [] :
    [
        new(
            $"{Names.Capitalised(fit.Data.Step)} {Phrase.Count(test.Looks.Count)} of "
                + Phrase.Count(test.PlannedPeriods),
            test.Status switch { LookStatus.Found => "Effect found", LookStatus.Ended => "Ended", _ => "Not yet" },
            $"planned to end in {test.PlannedEnd}"),
    ];

    public static Section[] Sections(FitResult fit)
    {
        if (fit.Inference.Sequential is not SequentialTest test)
        {
            return [];
        }

        Digits digits = DigitsOf(fit);
        return
        [
            new("Look by look") { Figures = [FigureNames.Looks] },
            new("Every look")
            {
                Lead = $"The average effect on {Outcome(fit, null)} up to each {fit.Data.Step}, by the latest fit.",
                Table = new Table<Look>(test.Looks) { IsWhole = true }
                    .Text("Up to", look => $"{look.Period}")
                    .Number("Effect", look => digits.Write(look.Effect))
                    .Number(Names.Interval(fit.Options), look => digits.Range(look.Lower, look.Upper)),
                IsDetail = true,
            },
        ];
    }

    public static string WhichTest(FitResult fit) =>
        $"Report the sequential interval: it holds for a look after every {fit.Data.Step} up to the planned end, which "
        + $"must not be moved after looking. {Revision(fit)}";

    public static Digits DigitsOf(FitResult fit) =>
        LevelWording.Leads(fit) ? LevelWording.DigitsOf(fit) : EffectWording.DigitsOf(fit);

    /// <summary>What the looks measure, by the user's label if there is one.</summary>
    public static string Outcome(FitResult fit, string? label) => Names.Scale(
        label ?? fit.Data.Outcome, fit.Options.Transform == Transform.Log ? Transform.Log : Transform.None);

    private static string Revision(FitResult fit) =>
        $"Earlier {fit.Data.Step}s' effects can be revised as data come in.";

    private static string Position(FitResult fit, SequentialTest test) =>
        $"This is {fit.Data.Step} {Phrase.Count(test.Looks.Count)} of {Phrase.Count(test.PlannedPeriods)}, and the "
        + "interval allows for a look after each.";

    private static string Status(FitResult fit, SequentialTest test) => test.Status switch
    {
        LookStatus.Ended => test.Looks[^1].ExcludesZero
            ? "The planned end is reached, and an effect is found."
            : "The planned end is reached, and no effect was established.",
        LookStatus.Found when Distrust.Reason(fit) is not null =>
            "An effect is found, but do not stop on it until the warnings are dealt with.",
        LookStatus.Found => "An effect is found, and you may stop. An early stop tends to overstate its size."
            + (fit.Contrasts.Count > 0 ? " Telling the groups apart may take longer." : ""),
        _ when fit.After is not null => "The treatment stopped before its planned end, with no effect established.",
        _ => $"Not yet: keep going.{Forecast(fit, test)}",
    };

    private static string Forecast(FitResult fit, SequentialTest test)
    {
        if (test.ExpectedMargin is not double margin)
        {
            return "";
        }

        bool isLog = fit.Options.Transform == Transform.Log || fit.Effect.Scale == Scale.Log;
        double? share = isLog ? margin
            : fit.Effect.PerCent is { Value: not null, InPoints: false } && !PerCent.MayBeRate(fit)
                ? margin / Math.Abs(fit.Effect.Counterfactual.Average ?? 0)
            : null;
        static string? Rough(double value) => Digits.For(value, significant: 2).Write(value);
        return $" At the end, {test.PlannedEnd}, the interval should be about ±{Rough(margin)}"
            + (share is double part && double.IsFinite(part) ? $", or ±{Rough(100 * part)}%." : ".");
    }
}
