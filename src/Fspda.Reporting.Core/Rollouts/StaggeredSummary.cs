namespace Fspda.Reporting;

/// <summary>What there is to say about treated units with starts of their own.</summary>
internal static class StaggeredSummary
{
    public static Summary Of(StaggeredResult study, RenderOptions options)
    {
        FitResult first = study.Units[0];
        Digits digits = DigitsOf(study);
        string units = Phrase.Count(study.Units.Count, "treated unit");
        string step = first.Data.Step;
        Period earliest = study.Units.MinBy(fit => fit.Start.Ordinal)!.Start;
        Period latest = study.Units.MaxBy(fit => fit.Start.Ordinal)!.Start;
        string starts = earliest == latest ? $"in {Names.Of(earliest)}" : $"from {Names.Of(earliest)} to {latest}";
        var amounts = new StaggeredAmounts(study);
        string? range = digits.Range(study.Leading?.Lower, study.Leading?.Upper);
        return new Summary
        {
            Title = $"What changed for {units} after {(study.Units.Count == 1 ? "its start" : "their starts")}?",
            Subject = $"{units} with staggered starts",
            Design = $"{Names.Of(first.Options)} for each unit, on controls that were never treated.",
            Answer =
            [
                Size(study, digits),
                EffectWording.Certainty(Average(study), study.Leading, first.Options, digits, study),
                .. amounts.Answer(),
                .. AfterWording.Answer(study),
                EffectWording.Assumption("the treated units"),
            ],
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
                .. AfterWording.Sections(study),
                .. Test(study, digits),
                Units(study, digits),
                EventTime(study, digits),
                BeforeStart(study, digits),
                .. Summaries.Skipped("Treated units that could not be fitted", study.Skipped, options),
            ],
            Notes =
            [
                WeightWording.Of(study.Units.Select(fit => fit.Treated[0]), study.Weights, first.Options)
                    ?? "Each unit counts once in the average, whose interval allows for shared controls and shocks.",
                .. PerCent.Basis(first) is string basis ? [basis] : Array.Empty<string>(),
                .. study.Calibrated is null ? Array.Empty<string>() : [CalibrationWording.WhichTest],
                .. EffectWording.StepInLevel(first.Options),
            ],
        };
    }

    public static Digits DigitsOf(StaggeredResult study) => study.Leading is null && Average(study) == 0
        ? EffectWording.DigitsOf(study.Units[0])
        : Digits.ForEstimate(study.AverageEffect, study.Leading?.StandardError);

    private static double Average(StaggeredResult study) =>
        study.Units.All(fit => RoundingError.Average(fit) == 0) ? 0 : study.AverageEffect;

    private static string Size(StaggeredResult study, Digits digits)
    {
        FitResult first = study.Units[0];
        double average = Average(study);
        string? inPerCent = first.Options.Transform switch
        {
            Transform.Log => $": that is {PerCent.OfLog(average)} on the original scale",
            Transform.None when !study.Units.All(PerCent.MayBeRate) => null,
            _ => PerCent.AsRate(average, study.Units),
        };
        return $"{(study.After is null ? "After a unit's start" : "While a unit was treated")}, "
            + $"{Names.Scale(first.Data.Outcome, first.Options.Transform)} was on average "
            + $"{EffectWording.Gap(average, digits)} its counterfactual, the path predicted without the "
            + $"intervention{(average == 0 ? "" : inPerCent)}.";
    }

    private static Section[] Test(StaggeredResult study, Digits digits)
    {
        List<TestRow> rows = TestRow.Of(study.Calibrated, study.CrossFit);
        if (rows.Count == 0)
        {
            return [];
        }

        var section = new Section("Test of no effect on average")
        {
            Lead = $"The average effect is {digits.Write(study.AverageEffect)}.",
            Table = TestRow.Tabulate(rows, study.Units[0].Options, digits),
            Remarks = CalibrationWording.Basis(study.Calibrated),
        };
        return [section];
    }

    private static Section Units(StaggeredResult study, Digits digits) => new("Each treated unit")
    {
        Table = new Table<FitResult>(study.Units)
            .Text("Unit", fit => fit.Treated[0])
            .Text("Start", fit => fit.Start.ToString())
            .Number("Effect", fit => digits.Write(fit.Effect.Average))
            .Number(Names.Interval(study.Units[0].Options), fit =>
                digits.Range(fit.Inference.Leading?.Lower, fit.Inference.Leading?.Upper))
            .Number("Controls", fit => Phrase.Count(fit.Model.Controls.Count))
            .Number("R²", fit => Digits.Fixed(fit.Model.RSquared, 3)),
        Figures = [FigureNames.Units],
    };

    private static Section EventTime(StaggeredResult study, Digits digits) => new("By time since the start")
    {
        Table = ByTime(study, digits, point => point.Time >= 0),
        Remarks =
        [
            $"Each unit's first treated {study.Units[0].Data.Step} is numbered 0. Where the number of units falls, "
                + "a change in the effect may only reflect which units are left.",
        ],
    };

    private static Section BeforeStart(StaggeredResult study, Digits digits) => new("Before the start")
    {
        Lead = "The mean gap should stay near zero here. A run of bands that exclude zero speaks against the design.",
        Table = ByTime(study, digits, point => point.Time < 0),
        IsDetail = true,
    };

    private static Table<EventTimeEffect> ByTime(
        StaggeredResult study, Digits digits, Func<EventTimeEffect, bool> shown) =>
        new Table<EventTimeEffect>([.. study.EventTime.Where(shown)])
            .Number(Names.Capitalised(study.Units[0].Data.Step), point => Digits.Fixed(point.Time, 0))
            .Number("Effect", point => digits.Write(point.Effect))
            .Number(Names.Band(study.Units[0].Options), point => digits.Range(point.Lower, point.Upper))
            .Number("Units", point => Phrase.Count(point.Units));
}
