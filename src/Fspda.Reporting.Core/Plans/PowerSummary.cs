namespace Fspda.Reporting;

/// <summary>What there is to say about the effects that an experiment could detect.</summary>
internal static class PowerSummary
{
    public static Summary Of(PowerResult study, RenderOptions options)
    {
        PowerCandidate best = study.Candidates[0];
        HorizonPower first = best.Horizons[0];
        bool ranks = study.Candidates.Count > 1;
        string treated = Names.Treated(best.Units, study.Options);
        string? effect = Digits.Plain(first.MinimumDetectableEffect);
        string step = study.Data.Step;
        string periods = Phrase.Count(first.Horizon, step);
        string chance = Digits.Rate(study.Power);
        string? share = Digits.Percent(first.Relative);
        string orShare = share is null ? "" : $", or {share}";
        string finding = $"Treating {treated} for {periods} would reveal an effect of {effect} per {step} on "
            + Names.Scale(study.Data.Outcome, study.Options.Transform)
            + (share is null ? "" : $" ({share} of its usual level)")
            + $" about {chance} of the time. A smaller effect would be missed more often.";
        string choice = $"Of {Phrase.Count(study.Candidates.Count, "candidate")}, {treated} is the best to treat. ";
        return new Summary
        {
            Title = ranks
                ? "Which unit should be treated, and what could be detected?"
                : $"What could an experiment on {treated} detect?",
            Subject = $"detection with a chance of {chance}",
            Design = $"{Names.Of(study.Options)} on {Phrase.Count(study.Data.PrePeriods, step)} of history, "
                + $"with the {Names.Test(study.Options)} test "
                + $"at the {Digits.Rate(1 - study.Options.Level)} level.",
            Answer =
            [
                ranks ? choice + finding : finding,
                $"This holds if the effect is steady and the experiment's {step}s behave like the history."
                    + (ranks ? " The best of many candidates owes part of its lead to luck." : ""),
            ],
            Highlights =
            [
                new(ranks ? "Best to treat" : "Treated", Names.Group(best.Units), $"for {periods}"),
                new("Smallest detectable effect", effect ?? "None", $"per {step}{orShare}"),
                new("Chance of detection", chance, "at that effect"),
            ],
            Figures = [FigureNames.PowerCurve],
            Sections =
            [
                .. ranks ? [Candidates(study)] : Array.Empty<Section>(),
                .. ranks && best.Horizons.Count == 1 ? Array.Empty<Section>() : [Horizons(best, treated, step)],
                Curve(best, step),
                .. Summaries.Skipped("Units that could not be assessed", study.Skipped, options),
            ],
        };
    }

    private static string Ranking(PowerResult study)
    {
        if (study.IsRankedByShare)
        {
            bool allHaveOne = study.Candidates.All(candidate => candidate.Horizons[0].Relative is not null);
            return "They are ranked by the effect as a share of the usual level"
                + (allHaveOne ? "." : ", and those with no such share come last.");
        }

        bool dependsOnSize = study.Options.Transform is Transform.None or Transform.Diff;
        return "A share of the usual level means nothing here, so they are ranked by the effect itself"
            + (dependsOnSize ? ", which favours units with small values." : ".");
    }

    private static Section Candidates(PowerResult study)
    {
        Digits digits = Digits.For(study.Candidates[0].Horizons[0].MinimumDetectableEffect);
        return new Section("Candidates, best first")
        {
            Lead = $"For an experiment of {Phrase.Count(study.Candidates[0].Horizons[0].Horizon, study.Data.Step)}. "
                + Ranking(study),
            Table = new Table<PowerCandidate>(study.Candidates)
                .Text("Unit", candidate => Names.Group(candidate.Units))
                .WithDetectable(candidate => candidate.Horizons[0], digits),
            Figures = [FigureNames.Candidates],
        };
    }

    private static Section Horizons(PowerCandidate best, string treated, string step) => new("By length of experiment")
    {
        Lead = $"For an experiment on {treated}.",
        Table = new Table<HorizonPower>(best.Horizons)
            .Number($"{Names.Capitalised(step)}s", horizon => Phrase.Count(horizon.Horizon))
            .WithDetectable(horizon => horizon, Digits.For(best.Horizons, horizon => horizon.MinimumDetectableEffect)),
    };

    private static Section Curve(PowerCandidate best, string step)
    {
        List<(int Horizon, PowerPoint Point)> points =
            [.. best.Horizons.SelectMany(horizon => horizon.Curve.Select(point => (horizon.Horizon, point)))];
        Digits digits = Digits.For(points, row => row.Point.Effect);
        return new Section("Chance of detection by size of effect")
        {
            Table = new Table<(int Horizon, PowerPoint Point)>(points)
            {
                Group = row => Phrase.Count(row.Horizon, step),
                IsWhole = true,
            }
                .Number("Effect", row => digits.Write(row.Point.Effect))
                .Number("Chance", row => $"{Digits.Fixed(row.Point.Power * 100, 1)}%"),
            IsDetail = true,
        };
    }

    private static Table<T> WithDetectable<T>(this Table<T> table, Func<T, HorizonPower> power, Digits digits) => table
        .Number("Smallest detectable effect", row => digits.Write(power(row).MinimumDetectableEffect))
        .Number("Share of its usual level", row => Digits.Percent(power(row).Relative));
}
