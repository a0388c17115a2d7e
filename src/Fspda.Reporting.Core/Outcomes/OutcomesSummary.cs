namespace Fspda.Reporting;

/// <summary>What there is to say about several outcomes: all at a glance, and then each for the report.</summary>
internal static class OutcomesSummary
{
    public static Summary Of(OutcomesResult study, RenderOptions options)
    {
        FitResult first = study.Outcomes[0].Fit;
        bool oneStart = study.Outcomes.All(outcome => outcome.Fit.Start == first.Start);
        string subject = oneStart ? EffectWording.Subject(first) : Treated(study);
        string count = Phrase.Count(study.Outcomes.Count, "outcome");
        bool oneSample = study.Outcomes.All(one => EffectWording.Sample(one.Fit) == EffectWording.Sample(first));
        return new Summary
        {
            Title = $"What changed for {subject}?",
            Subject = subject,
            Design = oneSample
                ? $"{Names.Of(first.Method)} for each of {count}, {EffectWording.Sample(first)}"
                : $"{Names.Of(first.Method)} for each of {count}, whose controls or periods differ.",
            Answer = [.. Answer(study), .. LookWording.Answer(study, Found(study).Length > 0)],
            Verdict = Verdict(study),
            Highlights = study.JointPValue is double p
                ?
                [
                    new("Joint test", Digits.P(p), "of no effect on any outcome"),
                    new("Effects found", $"{Found(study).Length} of {study.Outcomes.Count}", "after adjustment"),
                ]
                : [],
            Figures = [FigureNames.Outcomes],
            Sections =
            [
                Effects(study),
                .. OnOriginalScale(study),
                .. Afterwards(study),
                .. Returns(study),
                Models(study),
                .. study.Outcomes.SelectMany((outcome, i) => Details(outcome, i, options)),
                new("Placebo checks")
                {
                    Lead = "They were not run for this report. Run the placebo study for one outcome at a time.",
                    IsDetail = true,
                },
            ],
            Notes =
            [
                "The adjusted p-values (Holm) allow for the number of outcomes; each interval is for its outcome "
                    + "alone. Both they and the joint test (Simes) assume that these are all the outcomes you tried.",
                .. EffectWording.StepInLevel(first.Options),
            ],
        };
    }

    public static string Treated(OutcomesResult study) => Names.Treated(study.Outcomes[0].Fit);

    public static string Name(OutcomeFit outcome) => LineBreaks.Shorten(outcome.Outcome, 40, text => text.Length);

    private static bool Rejects(OutcomesResult study, double? p) => p < 1 - study.Outcomes[0].Fit.Options.Level;

    /// <summary>The joint test is the more cautious in the far tail, and has the last word.</summary>
    private static OutcomeFit[] Found(OutcomesResult study) =>
        [.. study.Outcomes.Where(one => Rejects(study, one.AdjustedPValue) && Rejects(study, study.JointPValue))];

    private static string[] Answer(OutcomesResult study)
    {
        if (study.JointPValue is not double joint)
        {
            return ["No outcome could be tested, so the gaps below may well be chance."];
        }

        string test = $"The joint test of no effect on any outcome gives {Digits.P(joint)}: ";
        OutcomeFit[] found = Found(study);
        OutcomeFit[] alone = [.. study.Outcomes.Where(outcome => Rejects(study, outcome.PValue)).Except(found)];
        string?[] which =
        [
            found.Length > 0
                ? $"Allowing for the number of outcomes, there is an effect on {Phrase.List(found.Select(Sized))}."
                : Rejects(study, joint) ? "The data do not show which."
                : null,
            alone.Length == 0
                ? null
                : $"Taken alone, {Phrase.List(alone.Select(Name))} would be significant, but not once the "
                    + "number of outcomes is allowed for.",
        ];
        string judged = !Rejects(study, joint) ? "the data neither establish an effect nor rule one out."
            : Verdict(study).Trust == Trust.Low ? "it finds an effect, but rests on a fit that should not be trusted."
            : Verdict(study).Trust == Trust.Guarded ? "it finds an effect, but rests on a fit that calls for caution."
            : "chance and error in the models are unlikely to explain the gaps.";
        return [test + judged, .. which.OfType<string>()];

        static string Sized(OutcomeFit outcome) =>
            Name(outcome) + (EffectReading.Of(outcome.Fit) is EffectReading reading ? $" ({reading.Value})" : "");
    }

    /// <summary>That of the outcome which is least to be trusted.</summary>
    private static Verdict Verdict(OutcomesResult study)
    {
        Verdict[] each = [.. study.Outcomes.Select(outcome => FitVerdict.Of(outcome.Fit, null))];
        Verdict worst = each.MaxBy(verdict => verdict.Trust)!;
        if (worst.Trust == Trust.Fair)
        {
            string checks = "Each fit before the start was checked; the placebo checks were not run.";
            return worst with { Grounds = $"{checks} {EffectWording.Assumption(Treated(study))}" };
        }

        string[] names = [.. study.Outcomes.Where((_, i) => each[i].Trust == worst.Trust).Select(Name)];
        string whose = names.Length == 1 ? "the result" : "the results";
        return worst with
        {
            Label = worst.Trust == Trust.Low
                ? $"Do not rely on {whose} for {Phrase.List(names)}."
                : $"Treat {whose} for {Phrase.List(names)} with caution.",
            Grounds = names.Length == 1 ? worst.Grounds : $"For {names[0]}: {worst.Grounds}",
        };
    }

    private static Section Effects(OutcomesResult study)
    {
        FitResult[] fits = [.. study.Outcomes.Select(outcome => outcome.Fit)];
        FitOptions options = fits[0].Options;
        string joint = study.JointPValue is double p ? $" Joint test of no effect on any (Simes): {Digits.P(p)}." : "";
        return new Section($"Average effect on {Names.Scale("each outcome", options.Transform)}")
        {
            Table = new Table<OutcomeFit>(study.Outcomes) { IsMain = true, IsWhole = true }
                .Text("Outcome", one => one.Outcome)
                .Number("Effect", one => EffectWording.DigitsOf(one.Fit).Write(RoundingError.Average(one.Fit)))
                .Number(Names.Interval(options), one => one.Fit.Inference.Leading is LeadingTest test
                    ? EffectWording.DigitsOf(one.Fit).Range(test.Lower, test.Upper)
                    : null)
                .Number("p", one => Digits.PValue(one.PValue))
                .Number("Adjusted p", one => Digits.PValue(one.AdjustedPValue))
                .Number("Conformal p", one => Digits.PValue(one.Fit.Inference.Conformal?.PValue)),
            Remarks = [$"The intervals are {Names.Test(fits)}, and the adjustment is Holm's.{joint}"],
        };
    }

    private static Section[] OnOriginalScale(OutcomesResult study)
    {
        OutcomeFit[] read = [.. study.Outcomes.Where(outcome => EffectReading.Of(outcome.Fit) is not null)];
        Table table = new Table<OutcomeFit>(read) { IsWhole = true }
            .Text("Outcome", one => one.Outcome)
            .Number("Effect", one => EffectReading.Of(one.Fit)?.Value)
            .Number(Names.Interval(study.Outcomes[0].Fit.Options), one => EffectReading.Of(one.Fit)?.Range);
        return read.Length == 0 ? [] : [new Section("Relative to the counterfactual") { Table = table }];
    }

    private static Section[] Afterwards(OutcomesResult study)
    {
        OutcomeFit[] later = [.. study.Outcomes.Where(one => one.Fit.After is not null)];
        Table table = new Table<OutcomeFit>(later) { IsWhole = true }
            .Text("Outcome", one => one.Outcome)
            .Number("During", one => LevelWording.DigitsOf(one.Fit).Write(one.Fit.Effect.Absolute.Average))
            .Number("After", one => LevelWording.DigitsOf(one.Fit).Write(After(one).Average))
            .Number(Names.Interval(study.Outcomes[0].Fit.Options), one =>
                LevelWording.DigitsOf(one.Fit).Range(After(one).AverageLower, After(one).AverageUpper))
            .Number("Relative", one => EffectReading.Of(one.Fit.After!)?.Value);
        string scale = study.Outcomes[0].Fit.Levels.Count == 0 ? "" : ", on the original scale";
        return later.Length == 0 ? [] : [new Section($"After the end{scale}") { Table = table }];

        static Amounts After(OutcomeFit one) => one.Fit.After!.Effect.Absolute;
    }

    private static Section[] Returns(OutcomesResult study) => study.Outcomes[0].Fit.Spend is null ? [] :
    [
        new Section("Return on spend")
        {
            Table = new Table<OutcomeFit>(study.Outcomes) { IsWhole = true }
                .Text("Outcome", one => one.Outcome)
                .Number("For each 1 spent", one => SpendWording.Returns(one.Fit.Spend!).Write(one.Fit.Spend!.Return))
                .Number(Names.Interval(study.Outcomes[0].Fit.Options), one => SpendWording.ReturnRange(one.Fit.Spend!))
                .Number("Cost of an extra unit", one => Digits.Plain(one.Fit.Spend!.CostPerUnit)),
        },
    ];

    private static Section Models(OutcomesResult study) => new("Each outcome's model")
    {
        Table = new Table<OutcomeFit>(study.Outcomes) { IsWhole = true }
            .Text("Outcome", one => one.Outcome)
            .Number("Candidates", one => Phrase.Count(one.Fit.Data.Controls))
            .Number("Used", one => Phrase.Count(one.Fit.Model.Controls.Count))
            .Number("R²", one => Digits.Fixed(one.Fit.Model.RSquared, 3))
            .Number("Periods before", one => Phrase.Count(one.Fit.Data.PrePeriods))
            .Number("Treated", one => Phrase.Count(one.Fit.Data.PostPeriods)),
    };

    /// <summary>An outcome's own report, less its verdict on an interval that is not adjusted.</summary>
    private static IEnumerable<Section> Details(OutcomeFit outcome, int index, RenderOptions options)
    {
        Summary own = FitSummary.Of(outcome.Fit, options with { Placebos = null, PlaceboCommand = null });
        var opening = new Section("Observed and counterfactual") { Lead = own.Answer[0], Figures = own.Figures };
        return own.Sections.Prepend(opening).Select(section => section with
        {
            Title = $"{Name(outcome)}: {section.Title}",
            Figures = [.. section.Figures.Select(name => FigureNames.OfOutcome(index, name))],
            IsDetail = true,
        });
    }
}
