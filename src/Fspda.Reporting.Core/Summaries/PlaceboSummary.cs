namespace Fspda.Reporting;

/// <summary>What there is to say about the placebo checks.</summary>
internal static class PlaceboSummary
{
    public static Summary Of(PlaceboResult study, RenderOptions options)
    {
        FitResult fit = study.Fit;
        Digits digits = EffectWording.DigitsOf(fit);
        string certainty = EffectWording.Certainty(fit, digits, study)
            + (fit.Inference.Conformal is ConformalTest test
                ? $" The conformal test gives {Digits.P(test.PValue)}."
                : "");
        return new Summary
        {
            Title = $"How unusual is the gap for {EffectWording.Subject(fit)}?",
            Subject = $"placebos for {EffectWording.Subject(fit)}",
            Design = EffectWording.Design(fit),
            Answer = [$"{EffectWording.Size(fit)} {certainty}", Rank(study), .. Alarms(study)],
            Highlights =
            [
                new("Rank p-value", Digits.PValue(study.RankPValue) ?? "None", Among(study)),
                .. AlarmHighlights(study, digits),
            ],
            Figures = [FigureNames.PlaceboGaps],
            Sections =
            [
                .. InSpace(study),
                .. InTime(study),
                .. LeaveOneOut(study),
                .. Skipped(study, options),
                .. ByPeriod(study),
                .. PredictorTable.Of(fit),
            ],
            Notes =
            [
                "The typical gap is the root mean squared gap (RMSPE).",
                IsCalibrated(study) ? CalibrationWording.WhichTest : EffectWording.TwoTests,
                .. EffectWording.StepInLevel(fit.Options),
            ],
        };
    }

    /// <summary>The checks as a part of a fit's report.</summary>
    public static Section[] Checks(PlaceboResult study, RenderOptions options) =>
    [
        new("Placebo checks") { Lead = Rank(study), Remarks = Alarms(study), Figures = [FigureNames.PlaceboGaps] },
        .. InSpace(study),
        .. InTime(study),
        .. LeaveOneOut(study),
        .. Skipped(study, options),
    ];

    /// <summary>What in the placebos speaks against a significant result; null if nothing does.</summary>
    public static string? Doubt(PlaceboResult study)
    {
        // Twice the nominal rate, so that the ordinary scatter of a few dozen placebos raises no doubt.
        double limit = 2 * (1 - study.Fit.Options.Level);
        if (study.Fit.Inference.Leading?.ExcludesZero != true)
        {
            return null;
        }

        // Earlier starts share periods, so that a few of them go wrong together by chance.
        (int tested, int alarms) = CountEarlyAlarms(study);
        string?[] doubts =
        [
            IsCalibrated(study) && 2 * alarms > tested
                ? $"the same test finds an effect at {alarms} of {Phrase.Count(tested, "earlier start")}"
                : null,
            !IsCalibrated(study) && study.FalseAlarms.CrossFit is double rate && rate > limit
                ? $"the same test finds an effect for {Digits.Rate(rate)} of the untreated units"
                : null,
            study.RankPValue is double p && p > limit && Place(study) > 1
                ? $"some untreated units stray as far from their counterfactuals (rank {Digits.P(p)})"
                : null,
        ];
        return doubts.Any(doubt => doubt is not null) ? string.Join(", and ", doubts.OfType<string>()) : null;
    }

    /// <summary>A rank that is short of significance, if by too little to be held against the result.</summary>
    public static string? NearMiss(PlaceboResult study) =>
        study.RankPValue > 1 - study.Fit.Options.Level + 1e-12 && Place(study) > 1
            ? $"among the placebos the gap ranks only {Among(study)}"
            : null;

    /// <summary>The treated unit and its placebos, the largest ratio first. An exact fit has an infinite one.</summary>
    public static List<PlaceboFit> Ranked(PlaceboResult study) =>
        [.. study.InSpace.Append(study.Treated).OrderByDescending(fit => fit.Ratio ?? double.PositiveInfinity)];

    public static string Ratio(PlaceboFit fit) => Digits.Fixed(fit.Ratio, 2) ?? "exact fit";

    /// <summary>Whether some chosen controls were not left out, as the least important of many are not.</summary>
    public static bool LeavesOutOnlySome(PlaceboResult study) =>
        (ModelSections.HasImportance(study.Fit.Model) || study.LeaveOneOut.Count == study.Fit.Options.MaxPlacebos)
        && study.LeaveOneOut.Count < study.Fit.Model.Controls.Count;

    private static bool IsCalibrated(PlaceboResult study) => study.Fit.Inference.Calibrated is not null;

    private static Highlight[] AlarmHighlights(PlaceboResult study, Digits digits)
    {
        if (!IsCalibrated(study))
        {
            return
            [
                new("False alarms", Rate(study.FalseAlarms.CrossFit), "of the cross-fitted test"),
                new("False alarms", Rate(study.FalseAlarms.Hac), "of the paper's test"),
            ];
        }

        (int tested, int alarms) = CountEarlyAlarms(study);
        Highlight interval = FitSummary.IntervalHighlight(study.Fit.Inference.Leading, study.Fit.Options, digits);
        return tested == 0 ? [interval] : [interval, new("False alarms", $"{alarms} of {tested}", "at earlier starts")];
    }

    private static (int Tested, int Alarms) CountEarlyAlarms(PlaceboResult study)
    {
        LeadingTest[] tests =
            [.. study.InTime.Select(fit => fit.Leading).OfType<LeadingTest>()];
        return (tests.Length, tests.Count(test => test.ExcludesZero));
    }

    private static int Place(PlaceboResult study) =>
        (int)Math.Round((study.RankPValue ?? 1) * (study.InSpace.Count + 1));

    private static string Among(PlaceboResult study) => study.RankPValue is null
        ? "no placebo could be ranked"
        : $"{Digits.Ordinal(Place(study))} of {Phrase.Count(study.InSpace.Count + 1, "unit")}";

    private static string Rate(double? share) => share is double rate ? Digits.Rate(rate) : "None";

    private static string Rank(PlaceboResult study)
    {
        if (study.RankPValue is not double p)
        {
            return "There is no untreated unit to rank it against.";
        }

        double alpha = 1 - study.Fit.Options.Level + 1e-12;
        string verdict = p <= alpha ? "It stands out from them."
            : 1.0 / (study.InSpace.Count + 1) > alpha ? $"So few units cannot give a p below {Digits.Rate(alpha)}."
            : $"It does not stand out at the {Digits.Rate(alpha)} level.";
        string drawn = study.SampledFrom is int all ? $", drawn at random from {Phrase.Count(all)}" : "";
        return $"The same analysis was run on {Phrase.Count(study.InSpace.Count, "untreated unit")}{drawn}. By how "
            + $"much the gap grew after the start, {Names.Treated(study.Fit)} ranks {Among(study)} "
            + $"({Digits.P(p)}). {verdict}";
    }

    private static string[] Alarms(PlaceboResult study)
    {
        string? found = (study.FalseAlarms.CrossFit, study.FalseAlarms.Hac) switch
        {
            (double crossFit, double hac) => $"{Alarm("cross-fitted", crossFit)}, and the paper's test for {Rate(hac)}",
            (double crossFit, null) => Alarm("cross-fitted", crossFit),
            (null, double hac) => Alarm("paper's", hac),
            _ => null,
        };
        string[] rates =
            found is null ? [] : [$"{found}. A sound test does so for about {Rate(1 - study.Fit.Options.Level)}."];
        return IsCalibrated(study) && study.InSpace.Count > 0
            ? [string.Join(' ', [CalibrationWording.NoRate, .. rates])]
            : rates;
    }

    private static string Alarm(string test, double share) =>
        $"The {test} test wrongly found an effect for {Rate(share)} of the untreated units";

    private static Section[] InSpace(PlaceboResult study)
    {
        List<PlaceboFit> ranked = Ranked(study);
        Dictionary<PlaceboFit, int> places = ranked.Index().ToDictionary(pair => pair.Item, pair => pair.Index + 1);
        Digits digits = EffectWording.DigitsOf(study.Fit);
        var section = new Section("Untreated units")
        {
            Lead = "Each control in turn is taken as treated. The ratio is its typical gap from the start on over its "
                + "typical gap before.",
            Table = new Table<PlaceboFit>(ranked) { Style = fit => fit == study.Treated ? RowStyle.Marked : default }
                .Number("Rank", fit => Phrase.Count(places[fit]))
                .Text("Unit", fit => fit == study.Treated ? $"{fit.Unit} (treated)" : fit.Unit)
                .Number("Effect", fit => digits.Write(fit.Effect))
                .Number("Ratio", Ratio)
                .WithPValues(),
            Figures = [FigureNames.PlaceboRatios],
        };
        return study.InSpace.Count == 0 ? [] : [section];
    }

    private static Section[] InTime(PlaceboResult study)
    {
        var section = new Section("Earlier starts")
        {
            Lead = "The start is moved back to when nothing had happened yet, so no effect should be found.",
            Table = Refits(study, study.InTime, "Start", fit => fit.Start.ToString()),
            Remarks = EarlyAlarms(study),
            Figures = [FigureNames.PlaceboDates],
        };
        return study.InTime.Count == 0 ? [] : [section];
    }

    private static string[] EarlyAlarms(PlaceboResult study)
    {
        (int tested, int alarms) = CountEarlyAlarms(study);
        string found = (tested, alarms) switch
        {
            (1, 0) => "The interval includes zero.",
            (1, _) => "The interval excludes zero.",
            (_, 0) => $"None of the {tested} intervals excludes zero.",
            _ => $"Of the {tested} intervals, {alarms} {(alarms == 1 ? "excludes" : "exclude")} zero.",
        };
        double chance = 1 - study.Fit.Options.Level;
        double odds = Math.Round(1 / chance);
        string share = Math.Abs((odds * chance) - 1) < 1e-9 ? $"one in {Digits.Fixed(odds, 0)}" : Digits.Rate(chance);
        string overlap = tested > 1 ? ", and since the starts overlap, neighbours tend to do so together" : "";
        return tested == 0 ? [] : [$"{found} About {share} will exclude it by chance{overlap}."];
    }

    private static Section[] LeaveOneOut(PlaceboResult study)
    {
        if (study.LeaveOneOut.Count == 0)
        {
            return [];
        }

        Digits digits = EffectWording.DigitsOf(study.Fit);
        string? range = study.LeaveOneOut.Count == 1
            ? digits.Write(study.LeaveOneOut[0].Effect)
            : digits.Range(study.LeaveOneOut.Min(fit => fit.Effect), study.LeaveOneOut.Max(fit => fit.Effect));
        var section = new Section(
            LeavesOutOnlySome(study) ? "Without each of the most important controls" : "Without each chosen control")
        {
            Lead = $"Choosing again without one of them gives an effect of {range}, against "
                + $"{digits.Write(study.Fit.Effect.Average)} with none left out.",
            Table = Refits(study, study.LeaveOneOut, "Left out", fit => fit.Unit),
            Figures = [FigureNames.LeaveOneOut],
        };
        return [section];
    }

    private static IEnumerable<Section> Skipped(PlaceboResult study, RenderOptions options) =>
        Summaries.Skipped("Placebos that could not be fitted", study.Skipped, options);

    private static Section[] ByPeriod(PlaceboResult study)
    {
        string step = study.Fit.Data.Step;
        var section = new Section($"Rank in each {step}")
        {
            Lead = $"The share of all units whose gap in that {step}, over their typical gap before the start, is at "
                + "least as large as the treated unit's.",
            Table = new Table<PeriodPValue>(study.PeriodPValues) { IsWhole = true }
                .Text(Names.Capitalised(step), rank => rank.Period.ToString())
                .Number("Rank p", rank => Digits.PValue(rank.PValue)),
            IsDetail = true,
        };
        return study.PeriodPValues.Count == 0 ? [] : [section];
    }

    private static Table<PlaceboFit> Refits(
        PlaceboResult study, IReadOnlyList<PlaceboFit> fits, string heading, Func<PlaceboFit, string> label)
    {
        Digits digits = EffectWording.DigitsOf(study.Fit);
        Table<PlaceboFit> table = new Table<PlaceboFit>(fits)
            .Text(heading, label)
            .Number("Effect", fit => digits.Write(fit.Effect))
            .Number(Names.Interval(study.Fit.Options), fit =>
                digits.Range(fit.Leading?.Lower, fit.Leading?.Upper));
        return IsCalibrated(study)
            ? table.Number("Calibrated p", fit => Digits.PValue(fit.Calibrated?.PValue))
            : table.WithPValues();
    }

    private static Table<PlaceboFit> WithPValues(this Table<PlaceboFit> table) => table
        .Number("Cross-fitted p", fit => Digits.PValue(fit.CrossFit?.PValue))
        .Number("Paper's p", fit => Digits.PValue(fit.Hac?.PValue));
}
