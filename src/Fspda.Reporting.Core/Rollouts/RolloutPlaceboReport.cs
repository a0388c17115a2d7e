namespace Fspda.Reporting;

/// <summary>A rollout beside its placebos, in every form.</summary>
internal static class RolloutPlaceboReport
{
    private const int Bins = 12;

    public static Summary Of(StaggeredPlaceboResult study, RenderOptions options)
    {
        StaggeredResult actual = study.Actual;
        Digits digits = StaggeredSummary.DigitsOf(actual);
        Summary real = StaggeredSummary.Of(actual, options, Doubt(study));
        string step = actual.Units[0].Data.Step;
        var inTime = new Section("Earlier starts")
        {
            Lead = $"Every start is moved earlier, and only the {step}s before the real one are measured.",
            Table = new Table<StaggeredPlacebo>(study.InTime)
                .Number($"{Names.Capitalised(step)}s earlier", one => Phrase.Count(one.Earlier))
                .Number("Effect", one => digits.Write(one.Effect))
                .Number(Names.Interval(actual.Options), one => digits.Range(one.Lower, one.Upper))
                .Number("Units", one => Phrase.Count(one.Units))
                .Statistic("p", one => Digits.PValue(one.PValue)),
            Figures = [FigureNames.PlaceboDates],
        };
        return real with
        {
            Title = "Would that be found where nothing happened?",
            Answer = [.. real.Answer.Take(2), InSpace(study, digits), InTime(study)],
            Figures = [FigureNames.PlaceboEffects, FigureNames.EventTime],
            Sections =
            [
                .. study.InSpace.Count == 0 ? [] : new[] { Facts(study, digits) },
                .. study.InTime.Count == 0 ? [] : new[] { inTime },
                .. real.Sections.Select(section => section with { IsExtra = true }),
            ],
        };
    }

    public static void Json(JsonOutput json, StaggeredPlaceboResult study)
    {
        json.Text("design", "staggered");
        json.Rollout(study.Actual, withControls: false);
        json.Objects("in_space", study.InSpace.Index(), draw =>
        {
            json.Integer("draw", draw.Index + 1);
            json.Integer("units", draw.Item.Units);
            json.Mean(draw.Item);
        });
        json.Number("rank_p_value", study.RankPValue);
        json.Object("false_alarms", () => json.Number("leading", study.FalseAlarms));
        json.Objects("in_time", study.InTime, one =>
        {
            json.Integer("earlier", one.Earlier);
            json.Integer("units", one.Units);
            json.Mean(one);
        });
    }

    public static string Csv(StaggeredPlaceboResult study) =>
        new CsvTable<StaggeredPlacebo?>([null, .. study.InSpace, .. study.InTime])
            .Text("check", one => one is null ? "actual" : one.Earlier == 0 ? "in_space" : "in_time")
            .Number("earlier", one => one?.Earlier ?? 0)
            .Number("units", one => one?.Units ?? study.Actual.Units.Count)
            .Number("effect", one => one?.Effect ?? study.Actual.AverageEffect)
            .Number("lower", one => one is null ? study.Actual.Leading?.Lower : one.Lower)
            .Number("upper", one => one is null ? study.Actual.Leading?.Upper : one.Upper)
            .Number("p_value", one => one is null ? study.Actual.Leading?.PValue : one.PValue)
            .ToString();

    public static Chart?[] Charts(StaggeredPlaceboResult study, RenderOptions options) =>
        [Effects(study, options), Dates(study, options), .. StaggeredCharts.Of(study.Actual, options)];

    private static int Alarms(StaggeredPlaceboResult study) =>
        study.InTime.Count(one => one.Lower > 0 || one.Upper < 0);

    /// <summary>Placebos are only held against an effect that was found. The earlier starts share one level.</summary>
    private static string? Doubt(StaggeredPlaceboResult study)
    {
        double alpha = 1 - study.Actual.Options.Level;
        return study.Actual.Leading is not { ExcludesZero: true } ? null
            : study.RankPValue > Math.Max(2 * alpha, 1.5 / (study.InSpace.Count + 1))
                ? "made-up rollouts often show as clear an effect"
            : study.InTime.Any(one => one.PValue * study.InTime.Count < alpha) ? "an earlier start shows an effect too"
            : null;
    }

    private static string InSpace(StaggeredPlaceboResult study, Digits digits) => study.InSpace.Count == 0
        ? "Too few units were never treated to make up rollouts among them."
        : $"In {Phrase.Count(study.InSpace.Count, "made-up rollout")} among the units that were never treated, the "
            + $"effect ran from {Spread(study, digits)}."
            + (study is { FalseAlarms: double alarms, RankPValue: double rank }
                ? $" The interval excluded zero in {Digits.Rate(alarms)} of them, and the real result's rank gives "
                    + $"{Digits.P(rank)}."
                : "");

    private static string InTime(StaggeredPlaceboResult study) => study.InTime.Count == 0
        ? "Too little is seen before the starts to move them earlier."
        : $"With the starts moved earlier, the interval excludes zero in {Alarms(study)} of "
            + $"{Phrase.Count(study.InTime.Count, "trial")}.";

    private static string? Spread(StaggeredPlaceboResult study, Digits digits) =>
        digits.Range(study.InSpace.Min(one => one.Effect), study.InSpace.Max(one => one.Effect));

    private static Section Facts(StaggeredPlaceboResult study, Digits digits) => new("Made-up rollouts")
    {
        Table = Table.Facts(
            ("Draws", Phrase.Count(study.InSpace.Count)),
            ("Units taken as treated", Phrase.Count((int)study.InSpace.Average(one => one.Units))),
            ("Their effects", Spread(study, digits)),
            ("False alarms", study.FalseAlarms is double alarms ? Digits.Rate(alarms) : null),
            ("Rank p-value", Digits.PValue(study.RankPValue))),
        Remarks = ["They may have fewer units than the real one, so they are ranked by p-values, not by effects."],
    };

    private static LineChart? Effects(StaggeredPlaceboResult study, RenderOptions options)
    {
        double[] effects = [.. study.InSpace.Select(one => one.Effect)];
        if (effects.Length < 2 || effects.Min() == effects.Max())
        {
            return null;
        }

        (double least, double width) = (effects.Min(), (effects.Max() - effects.Min()) / Bins);
        ILookup<int, double> bins = effects.ToLookup(effect => Math.Min(Bins - 1, (int)((effect - least) / width)));
        Point[] steps =
        [
            .. from edge in Enumerable.Range(0, Bins + 1)
               from bin in (int[])[edge - 1, edge]
               select new Point(least + (edge * width), bins[bin].Count()),
        ];
        NumberAxis axis = NumberAxis.Around(effects.Append(study.Actual.AverageEffect), 0.05, default);
        var plot = new Plot(axis, [new Trace(null, steps, Pen.Series(0))])
        {
            Upright = new Guide(study.Actual.AverageEffect, "Real"),
            Baseline = 0,
            Kind = NumberKind.Whole,
        };
        return new LineChart(plot)
        {
            Name = FigureNames.PlaceboEffects,
            Title = "The effect in made-up rollouts",
            Quantity = "Number of draws among the never treated",
            Along =
                $"Average effect on {ResultCharts.Outcome(study.Actual.Units[0].Data, study.Actual.Options, options)}",
        };
    }

    private static RowChart? Dates(StaggeredPlaceboResult study, RenderOptions options)
    {
        StaggeredResult actual = study.Actual;
        Digits digits = StaggeredSummary.DigitsOf(actual);
        Entry Row(StaggeredPlacebo one) =>
            new($"{Phrase.Count(one.Earlier, actual.Units[0].Data.Step)} earlier", one.Effect, digits.Write(one.Effect))
            {
                Lower = one.Lower,
                Upper = one.Upper,
            };
        Entry real = ResultCharts.Estimate("Real starts", actual.AverageEffect, actual.Leading, digits);
        return study.InTime.Count == 0 ? null : new RowChart(
            [.. study.InTime.Reverse().Select(Row), real with { IsMarked = true, StartsGroup = true }], RowMark.Dot)
        {
            Name = FigureNames.PlaceboDates,
            Title = "The effect with the starts moved earlier",
            Quantity = StaggeredCharts.AverageEffect(actual, options),
        };
    }
}
