namespace Fspda.Reporting;

/// <summary>What there is to say about treated units with starts of their own.</summary>
internal static class StaggeredSummary
{
    public static Summary Of(StaggeredResult study)
    {
        FitResult first = study.Units[0];
        Digits digits = DigitsOf(study);
        string units = Phrase.Count(study.Units.Count, "treated unit");
        string step = Names.Step(first);
        Period earliest = study.Units.MinBy(fit => fit.Start.Ordinal)!.Start;
        Period latest = study.Units.MaxBy(fit => fit.Start.Ordinal)!.Start;
        string starts = earliest == latest ? $"in {Names.Of(earliest)}" : $"from {Names.Of(earliest)} to {latest}";
        return new Summary
        {
            Title = $"What changed for {units} after {(study.Units.Count == 1 ? "its start" : "their starts")}?",
            Subject = $"{units} with staggered starts",
            Design = $"{Names.Of(first.Method)} for each unit, on controls that were never treated.",
            Answer =
            [
                Size(study, digits),
                EffectWording.Certainty(Average(study), LeadingInterval.Of(study), first.Options, digits, study),
                EffectWording.Assumption("the treated units"),
            ],
            Highlights =
            [
                new("Average effect", digits.Write(Average(study)) ?? "None", $"per unit and {step}"),
                FitSummary.IntervalHighlight(LeadingInterval.Of(study), first.Options, digits),
                new("Treated units", Phrase.Count(study.Units.Count), $"starting {starts}"),
            ],
            Figures = [FigureNames.EventTime],
            Sections =
            [
                .. Test(study, digits),
                Units(study, digits),
                EventTime(study, digits),
                .. Summaries.Skipped("Treated units that could not be fitted", study.Skipped),
            ],
            Notes =
            [
                "Each unit counts once in the average, whose interval allows for shared controls and shocks.",
                .. study.Calibrated is null ? Array.Empty<string>() : [CalibrationWording.WhichTest],
                .. EffectWording.StepInLevel(first.Options),
            ],
        };
    }

    public static Digits DigitsOf(StaggeredResult study) => LeadingInterval.Of(study) is null && Average(study) == 0
        ? EffectWording.DigitsOf(study.Units[0])
        : Digits.ForEstimate(study.AverageEffect, LeadingInterval.Of(study)?.StandardError);

    private static double Average(StaggeredResult study) =>
        study.Units.All(fit => RoundingError.Average(fit) == 0) ? 0 : study.AverageEffect;

    private static string Size(StaggeredResult study, Digits digits)
    {
        FitResult first = study.Units[0];
        double average = Average(study);
        string? inPerCent = first.Options.Transform == Transform.Log
            ? $": that is {PerCent.OfLog(average)} on the original scale"
            : PerCent.AsRate(average, study.Units);
        return $"After a unit's start, {Names.Scale(first.Data.Outcome, first.Options.Transform)} was on average "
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
                digits.Range(LeadingInterval.Of(fit)?.Lower, LeadingInterval.Of(fit)?.Upper))
            .Number("Controls", fit => Phrase.Count(fit.Model.Controls.Count))
            .Number("R²", fit => Digits.Fixed(fit.Model.RSquared, 3)),
        Figures = [FigureNames.Units],
    };

    private static Section EventTime(StaggeredResult study, Digits digits) => new("By time since the start")
    {
        Table = new Table<EventTimeEffect>([.. study.EventTime.Where(point => point.Time >= 0)])
            .Number("Time", point => Phrase.Count(point.Time))
            .Number("Effect", point => digits.Write(point.Effect))
            .Number(Names.Band(study.Units[0].Options), point => digits.Range(point.Lower, point.Upper))
            .Number("Units", point => Phrase.Count(point.Units)),
        Remarks =
        [
            $"Time 0 is each unit's first treated {Names.Step(study.Units[0])}. Where the number of units falls, "
                + "a change in the effect may only reflect which units are left.",
        ],
    };
}
