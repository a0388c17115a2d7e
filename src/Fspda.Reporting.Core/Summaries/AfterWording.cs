namespace Fspda.Reporting;

/// <summary>The effect after a treatment stopped, beside that while it lasted.</summary>
internal static class AfterWording
{
    public static string[] Answer(FitResult fit)
    {
        if (fit.After is not FitResult after)
        {
            return [];
        }

        Period last = after.Series[^1].Period;
        string span = last == after.Start ? $"in {Names.Of(last)}" : $"from {Names.Of(after.Start)} to {last}";
        string doubt = Distrust.Reason(after) is string reason && reason != Distrust.Reason(fit)
            ? $" It should not be trusted, because {reason}."
            : "";
        Digits digits = LevelWording.DigitsOf(fit);
        return [Sentence($"After it ended, {span}", fit.Effect, Stretch.Of("", after), digits, fit.Options) + doubt];
    }

    public static string[] Answer(StaggeredResult study) => study.After is not StaggeredResult after ? [] :
    [
        Sentence(
            $"After it ended, for {Phrase.Count(after.Units.Count, "unit")}",
            study.Effect,
            Stretch.Of("", after),
            DigitsOf(study.Effect),
            study.Units[0].Options),
    ];

    public static Section[] Sections(FitResult fit) => fit.After is not FitResult after ? [] :
        [Section(Stretch.Of("During", fit), Stretch.Of("After", after), fit, LevelWording.DigitsOf(fit))];

    public static Section[] Sections(StaggeredResult study) => study.After is not StaggeredResult after ? [] :
        [Section(Stretch.Of("During", study), Stretch.Of("After", after), study.Units[0], DigitsOf(study.Effect))];

    private static Digits DigitsOf(Effect effect) => Digits.ForEstimate(
        effect.Absolute.Average ?? 0, (effect.Absolute.AverageUpper - effect.Absolute.AverageLower) / 4);

    private static string Sentence(string when, Effect during, Stretch after, Digits digits, FitOptions options)
    {
        Amounts gap = after.Effect.Absolute;
        string interval = digits.Range(gap.AverageLower, gap.AverageUpper) is not string range ? "There is no interval."
            : $"The {Names.Interval(options)}, {range}, "
                + (gap.AverageLower > 0 || gap.AverageUpper < 0 ? "excludes zero." : "includes zero.");
        string share = after.Reading is null ? "" : $", or {after.Reading.Value}";
        string size = digits.Write(gap.Average) ?? "too large to state";
        string scale = options.Transform == Transform.None ? "" : " on the original scale";
        string before = scale.Length > 0 && digits.Write(during.Absolute.Average) is string then
            ? $", against {then} while it lasted"
            : "";
        return $"{when}, the effect{scale} was on average {size}{share}{before}. {interval}";
    }

    private static Section Section(Stretch during, Stretch after, FitResult fit, Digits digits)
    {
        Digits totals = Digits.For([during, after], one => one.Effect.Total ?? 0);
        return new Section($"During and after{(fit.Levels.Count == 0 ? "" : ", on the original scale")}")
        {
            Table = new Table<Stretch>([during, after])
                .Text("", one => one.Name)
                .Number($"Per {fit.Data.Step}", one => digits.Write(one.Effect.Absolute.Average))
                .Number(
                    Names.Interval(fit.Options),
                    one => digits.Range(one.Effect.Absolute.AverageLower, one.Effect.Absolute.AverageUpper))
                .Number($"In {during.Reading?.Unit ?? "per cent"}", one => one.Reading?.Value)
                .Number("Total", one => EffectSection.HasTotals(fit) ? totals.Write(one.Effect.Total) : null),
            Remarks = ["Both are predicted from the periods before the start. All else here is about the first."],
        };
    }

    private sealed record Stretch(string Name, Effect Effect, EffectReading? Reading)
    {
        public static Stretch Of(string name, FitResult fit) => new(name, fit.Effect, EffectReading.Of(fit));

        public static Stretch Of(string name, StaggeredResult study) =>
            new(name, study.Effect, EffectReading.Of(study));
    }
}
