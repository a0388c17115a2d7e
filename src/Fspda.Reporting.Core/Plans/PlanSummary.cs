namespace Fspda.Reporting;

/// <summary>What there is to say about the experiments that a search found.</summary>
internal static class PlanSummary
{
    public static Summary Of(PlanResult study, RenderOptions options)
    {
        Plan best = study.Plans[0];
        string step = study.Data.Step;
        string chance = Digits.Rate(study.Search.Power);
        HorizonPower weakest = CellSections.Weakest(best);
        string? effect = Digits.Plain(weakest.MinimumDetectableEffect);
        string? lift = Digits.Percent(weakest.Relative);
        bool hasCells = best.Cells.Count > 0;
        string each = best.Units.Count > study.Search.Cells && study.Options.Denominator is null
            ? $"per {step} and unit"
            : $"per {step}";
        string outcome = Names.Scale(study.Data.Outcome, study.Options.Transform);
        string size = lift is null
            ? $"effect of {effect} {each} on {outcome}"
            : $"lift of {lift} ({effect} {each} in {outcome})";
        string[] sizes = [.. study.Search.GroupSizes.Select(one => $"{one}")];
        return new Summary
        {
            Title = "Which units should be treated, and for how long?",
            Subject = $"detection with a chance of {chance}",
            Design = $"{Names.Of(study.Options)} on {Phrase.Count(study.Data.PrePeriods, step)} of history, with the "
                + $"{Names.Test(study.Options)} test at the {Digits.Rate(1 - study.Options.Level)} level.",
            Answer =
            [
                $"Treat {Treated(best)} for {Length(study, best)}. That would reveal a steady {size} "
                    + $"{(hasCells ? "in the weakest cell " : "")}about {chance} of the time."
                    + $"{CellSections.Difference(study, best)}{Cost(study, best)}",
                $"The search scored {Phrase.Count(study.GroupsTried, hasCells ? "set" : "group")} of "
                    + (hasCells ? $"{best.Cells.Count} cells of " : "")
                    + $"{Phrase.List(sizes, conjunction: "or")} on the earlier history. The figures come from the last "
                    + $"{Phrase.Count(study.HeldOutPeriods, step)}, which it did not see.{Allowance(study)} They hold "
                    + $"if the experiment's {step}s behave like those.",
            ],
            Highlights =
            [
                new("Best plan", Length(study, best), Units(best)),
                new("Smallest detectable lift", lift ?? effect ?? "None", $"found {chance} of the time"),
                .. Digits.Plain(best.Spend) is string spend
                    ? [new("Spend needed", spend, $"at {Digits.Short(study.Search.CostPerUnit ?? 0)} an extra unit")]
                    : Digits.Percent(best.Share) is string share
                        ? [new("Share treated", share, "of all units' outcome")]
                        : Array.Empty<Highlight>(),
            ],
            Figures = [FigureNames.Plans],
            Sections =
            [
                .. CellSections.Of(study),
                .. HeldBack(best),
                Plans(study),
                new("Chance of detection") { Figures = [FigureNames.PowerCurve, FigureNames.PowerByLength] },
                Lengths(study),
                Rehearsal(study),
                Watching(study, options),
                new("After the experiment")
                {
                    Lead = $"Add its {step}s to the file, and run this. Change the dates if it starts later.",
                    Command = PlanCommands.After(study, best, options),
                },
                .. Summaries.Skipped("Units that could not be used", study.Data.Dropped, options),
            ],
            Notes =
            [
                "Plans whose figures lie within a tenth of each other are a tie. Choose on practical grounds.",
                .. Ramp(study),
            ],
        };
    }

    public static string Length(PlanResult study, Plan plan) => Phrase.Count(plan.Detectable.Horizon, study.Data.Step);

    /// <summary>A plan's units by the shorter list: those that it treats, or those that it does not.</summary>
    public static string Units(Plan plan) => plan is { HeldBack.Count: > 0, Cells.Count: 0 }
        ? $"All but {Names.Group(plan.HeldBack)}"
        : CellSections.Units(plan);

    public static string? Share(double? share) => Digits.Fixed(100 * share, 1) is string number ? $"{number}%" : null;

    private static string Treated(Plan plan) => plan switch
    {
        { Cells: [PlanCell first, ..] } => $"{plan.Cells.Count} cells of {Phrase.Count(first.Units.Count, "unit")}",
        { HeldBack.Count: > 0 } => $"all but {Phrase.List(plan.HeldBack.Select(Names.Unit))}",
        _ => Phrase.List(plan.Units.Select(Names.Unit)),
    };

    private static string Allowance(PlanResult study) => study.Allowance == 1 ? ""
        : $" They are {Digits.Rate(Math.Round(study.Allowance - 1, 3))} above what a power analysis gives for the same "
            + "units, to allow for the search's luck.";

    private static string Cost(PlanResult study, Plan plan) => study.Search.CostPerUnit is double cost
        ? $" {(plan.Cells.Count > 0 ? "The cells' lifts add" : "That lift adds")} up to "
            + $"{Digits.Plain(plan.TotalEffect)}. At {Digits.Short(cost)} for each extra unit, it takes a spend of "
            + $"{Digits.Plain(plan.Spend)}."
        : "";

    private static Section[] HeldBack(Plan plan) => plan.HeldBack.Count == 0 ? [] :
    [
        new("Units to hold back")
        {
            Lead = $"Leave these untreated: {Phrase.List(plan.HeldBack.Select(Names.Unit), int.MaxValue)}.",
        },
    ];

    private static Section Watching(PlanResult study, RenderOptions options)
    {
        Plan best = study.Plans[0];
        static string? Size(HorizonPower power) =>
            Digits.Percent(power.Relative) ?? Digits.Plain(power.MinimumDetectableEffect);
        return new Section("While it runs")
        {
            Lead = $"Looking early with the usual interval raises false alarms. To look every {study.Data.Step}, and "
                + "stop once an effect is found, begin with this.",
            Command = PlanCommands.FirstLook(study, best, options),
            Remarks =
            [
                $"That costs a little power. At the end, an effect of {Size(best.Detectable)}"
                    + (best.Cells.Count > 0 ? " in all the cells together" : "")
                    + $" is found {Digits.Fixed(100 * best.PowerIfWatched, 0)}% of the time, and it takes "
                    + $"{Size(best.DetectableIfWatched)} to reach {Digits.Rate(study.Search.Power)}.",
                $"For each later look, {PlanCommands.LaterLooks(options)}",
            ],
        };
    }

    private static Section Plans(PlanResult study)
    {
        Digits effects = Digits.For(study.Plans[0].Detectable.MinimumDetectableEffect);
        Digits spends = Digits.For(study.Plans[0].Spend ?? 0);
        return new Section("Plans, best first")
        {
            Table = new Table<(int Index, Plan Plan)>([.. study.Plans.Index()])
            {
                IsMain = true,
                Style = row => row.Index == 0 ? RowStyle.Marked : RowStyle.Plain,
            }
                .Number("Plan", row => $"{row.Index + 1}")
                .Text("Units", row => Units(row.Plan))
                .Number($"{Names.Capitalised(study.Data.Step)}s", row => Phrase.Count(row.Plan.Detectable.Horizon))
                .Number("Lift", row => Digits.Percent(CellSections.Weakest(row.Plan).Relative))
                .Number("Effect", row => effects.Write(CellSections.Weakest(row.Plan).MinimumDetectableEffect))
                .Number("Share", row => Share(row.Plan.Share))
                .Number("Spend", row => spends.Write(row.Plan.Spend)),
            Remarks =
            [
                $"The lift and the effect, per {study.Data.Step}"
                    + (study.Options.Denominator is null ? " and unit" : "")
                    + ", are the smallest that can be detected"
                    + (study.Search.Cells > 1 ? " in the weakest cell." : ".")
                    + (study.Plans[0].Share is null ? "" : " The share is the units' part of the total outcome."),
                .. Neighbours(study),
            ],
        };
    }

    private static string[] Neighbours(PlanResult study)
    {
        IReadOnlyList<string> left = study.Plans[0].Neighbours;
        string which = left.Count == 0 ? "no control" : Phrase.List(left.Select(Names.Unit));
        return study.Search.Neighbours.Count == 0 ? [] :
            [$"With {Phrase.Count(study.Search.Neighbours.Count, "pair")} of neighbours, the best plan omits {which}."];
    }

    private static string[] Ramp(PlanResult study) => study.Options.Transform is Transform.None or Transform.Log ? [] :
    [
        "A steady effect on the change is a lift that keeps growing. For one that stays the same, as most campaigns "
            + $"give, plan with {Mention.Remedy("transform", "log")} or with no transform.",
    ];

    private static Section Lengths(PlanResult study)
    {
        Digits digits = Digits.For(study.Plans[0].Detectable.MinimumDetectableEffect);
        return new Section("By length of experiment")
        {
            Lead = $"The smallest detectable effect on {Names.Treated(study.Plans[0].Units, study.Options)}.",
            Table = new Table<HorizonPower>(study.Lengths)
                .Number($"{Names.Capitalised(study.Data.Step)}s", length => Phrase.Count(length.Horizon))
                .Number("Lift", length => Digits.Percent(length.Relative))
                .Number("Effect", length => digits.Write(length.MinimumDetectableEffect)),
            IsDetail = true,
        };
    }

    private static Section Rehearsal(PlanResult study)
    {
        FitResult fit = study.Rehearsal;
        Digits digits = EffectWording.DigitsOf(fit);
        double lift = study.Plans[0].Detectable.MinimumDetectableEffect;
        LeadingTest? test = fit.Inference.Leading;
        string? Interval(double added) => digits.Range(test?.Lower + added, test?.Upper + added);
        string Found(double added) => test?.Lower + added > 0 || test?.Upper + added < 0 ? "Yes" : "No";
        return new Section("A rehearsal of the best plan")
        {
            Lead = $"Suppose that it had started in {Names.Of(fit.Start)}. Nothing was done, so the effect is 0."
                + (study.Search.Cells > 1 ? " This takes all the cells together." : ""),
            Table = new Table<(string Label, double Added)>([("As it was", 0), ("With the lift added", lift)])
                .Text("", row => row.Label)
                .Number("Estimate", row => digits.Write(fit.Effect.Average + row.Added))
                .Number(Names.Interval(fit.Options), row => Interval(row.Added))
                .Text("Effect found", row => Found(row.Added)),
            Figures = [FigureNames.Rehearsal],
        };
    }
}
