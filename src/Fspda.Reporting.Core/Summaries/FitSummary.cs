namespace Fspda.Reporting;

/// <summary>What there is to say about one fit.</summary>
internal static class FitSummary
{
    public static Summary Of(FitResult fit, RenderOptions options)
    {
        Digits digits = EffectWording.DigitsOf(fit);
        bool onLevel = LevelWording.Opens(fit);
        PlaceboResult? placebos = options.Placebos;
        string[] sureness =
        [
            onLevel ? LevelWording.Certainty(fit, placebos) : EffectWording.Certainty(fit, digits, placebos),
            .. (onLevel && LevelWording.ExcludesZero(fit)) || Distrust.Reason(fit) is not null
                ? []
                : CalibrationWording.Advice(fit),
        ];
        return new Summary
        {
            Title = $"What changed for {EffectWording.Subject(fit)}?",
            Subject = EffectWording.Subject(fit),
            Design = EffectWording.Design(fit),
            Answer =
            [
                onLevel ? LevelWording.Size(fit) : EffectWording.Size(fit),
                string.Join(' ', sureness),
                .. LookWording.Answer(fit),
                .. AfterWording.Answer(fit),
                .. SpendWording.Answer(fit),
                .. GroupWording.Answer(fit),
            ],
            Verdict = FitVerdict.Of(fit, placebos),
            Highlights = [.. LookWording.Highlights(fit), .. FitHighlights.Of(fit), .. SpendWording.Highlights(fit)],
            Figures = onLevel
                ? [FigureNames.Levels, FigureNames.Counterfactual]
                : [FigureNames.Counterfactual, FigureNames.Levels],
            Sketch = fit,
            Sections =
            [
                EffectSection.Of(fit),
                .. LookWording.Sections(fit),
                .. AfterWording.Sections(fit),
                .. SpendWording.Sections(fit),
                .. GroupWording.Sections(fit),
                .. Tests(fit, digits),
                new("The effect over time")
                {
                    Figures = EffectSection.HasTotals(fit)
                        ? [FigureNames.Effect, FigureNames.Cumulative]
                        : [FigureNames.Effect],
                    Remarks = JointBand.Remarks(fit),
                },
                .. MemberSection.Of(fit),
                .. ModelSections.Of(fit),
                .. PredictorTable.Of(fit),
                BalanceSection.Of(fit),
                .. Summaries.Skipped("Controls that could not be used", fit.Data.Dropped, options),
                .. Placebos(options),
                Periods(fit),
            ],
            Notes = Notes(fit),
        };
    }

    public static Highlight IntervalHighlight(LeadingTest? test, FitOptions options, Digits digits) => new(
        Names.Interval(options),
        digits.Range(test?.Lower, test?.Upper) ?? "None",
        test is null ? "see the warnings" : $"{test.Title}, {Digits.P(test.PValue)}");

    private static Section[] Tests(FitResult fit, Digits digits)
    {
        List<TestRow> rows = TestRow.Of(fit.Inference.Calibrated, fit.Inference.CrossFit);
        if (fit.Inference.Hac is HacTest hac)
        {
            rows.Add(new("The paper's", hac.Lower, hac.Upper, hac.StandardError, hac.T, hac.PValue));
        }

        if (fit.Inference.Conformal is ConformalTest conformal)
        {
            rows.Add(new("Conformal", conformal.Lower, conformal.Upper, null, null, conformal.PValue));
        }

        rows = TestRow.After(fit.Inference.Sequential, rows);
        bool onLevel = LevelWording.Leads(fit);
        string scale = onLevel ? " on the average change" : fit.Options.Transform == Transform.Log ? ", in logs" : "";
        var section = new Section($"Tests of no effect{scale}")
        {
            Lead = onLevel ? LevelWording.Changes(fit, digits) : null,
            Table = TestRow.Tabulate(rows, fit.Options, digits),
            Remarks = EffectWording.Disagreement(fit.Inference) is string why
                ? [why]
                : CalibrationWording.Basis(fit.Inference.Calibrated),
        };
        return rows.Count == 0 ? [] : [section];
    }

    private static IEnumerable<Section> Placebos(RenderOptions options)
    {
        if (options.Placebos is PlaceboResult study)
        {
            return PlaceboSummary.Checks(study, options).Select(section => section with { IsDetail = true });
        }

        var advice = new Section("Placebo checks")
        {
            Lead = "They were not run for this report. To see how often this analysis finds an effect where nothing "
                + "happened, run:",
            Command = options.PlaceboCommand,
            IsDetail = true,
        };
        return options.PlaceboCommand is null ? [] : [advice];
    }

    private static Section Periods(FitResult fit)
    {
        Digits digits = PeriodDigits(fit);
        return new Section($"Every {fit.Data.Step}")
        {
            Table = new Table<SeriesPoint>(Course.Series(fit))
            {
                Group = point => point.Period.Ordinal < fit.Start.Ordinal ? "Before the start"
                    : Course.IsAfter(fit, point.Period) ? "After the end"
                    : "From the start on",
                IsWhole = true,
            }
                .Text("Period", point => point.Period.ToString())
                .Number("Observed", point => digits.Write(point.Observed))
                .Number("Counterfactual", point => digits.Write(point.Counterfactual))
                .Number("Gap", point => digits.Write(point.Effect))
                .Number(Names.Band(fit.Options), point => digits.Range(point.Lower, point.Upper))
                .Number("All at once", point => digits.Range(point.JointLower, point.JointUpper)),
            IsDetail = true,
        };
    }

    /// <summary>Enough digits to show the gaps, which may be tiny beside the series, but not rounding error.</summary>
    public static Digits PeriodDigits(FitResult fit) =>
        Digits.For(fit.Series, point => Math.Max(Math.Abs(point.Effect), 1e-6 * Math.Abs(point.Observed)));

    private static List<string> Notes(FitResult fit)
    {
        List<string> notes = [];
        if (fit.Inference.Sequential is not null)
        {
            notes.Add(LookWording.WhichTest(fit));
        }
        else if (LevelWording.Leads(fit))
        {
            notes.Add("Report the interval for the level. It adds up the errors of the predicted changes.");
        }
        else if (fit.Inference.Calibrated is not null)
        {
            notes.AddRange(fit.Inference is { CrossFit: null, Hac: null } ? [] : [CalibrationWording.WhichTest]);
        }
        else if (fit.Inference is { CrossFit: not null, Hac: not null })
        {
            notes.Add(EffectWording.TwoTests);
        }
        else if (fit.Inference.Hac is not null)
        {
            notes.Add("The paper's test (Shi and Huang) treats the fitted model as exact, so it often finds an effect "
                + "where there is none.");
        }

        if (fit.Inference.Conformal is not null)
        {
            notes.Add("The conformal test is of no effect in any period, and its interval is for an effect that is the "
                + "same in all. The others are of the average.");
        }

        if (fit.Options.Transform == Transform.Growth || PerCent.MayBeRate(fit))
        {
            notes.Add("For a rate, an effect in per cent means percentage points.");
        }

        notes.AddRange(LevelWording.Leads(fit) ? [] : EffectWording.StepInLevel(fit.Options));
        if (fit.Options.Anticipation > 0)
        {
            string periods = Phrase.Count(fit.Options.Anticipation, fit.Data.Step);
            notes.Add($"The analysis leaves out {periods} just before the start, to allow for anticipation.");
        }

        return notes;
    }
}
