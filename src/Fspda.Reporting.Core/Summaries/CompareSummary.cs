namespace Fspda.Reporting;

/// <summary>What there is to say about the methods side by side. Only the backtest makes one the best.</summary>
internal static class CompareSummary
{
    public static Summary Of(CompareResult study, RenderOptions options)
    {
        FitResult first = study.Methods[0].Fit;
        FitResult? best = study.Methods.FirstOrDefault(method => method.Fit.Method == study.Best)?.Fit;
        Digits digits = DigitsOf(study);
        string treated = Names.Treated(first);
        string methods = Phrase.Count(study.Methods.Count, "method");
        return new Summary
        {
            Title = $"Do the methods agree on {EffectWording.Subject(first)}?",
            Subject = EffectWording.Subject(first),
            Design = $"{methods} {EffectWording.Sample(first)}",
            Answer =
            [
                CompareVerdict.Of(study, digits),
                best is null ? NoBest(study) : Best(best, study, digits),
                EffectWording.Assumption(treated),
            ],
            Highlights = best is null ? [] :
            [
                new("Best in the backtest", Names.Of(best.Method), $"of {methods}"),
                new("Its average effect", digits.Write(Shown(study, best).Average) ?? "None", $"per {best.Data.Step}"),
                OnLevel(study)
                    ? new(Names.Interval(best.Options), Range(study, best, digits) ?? "None", "on the original scale")
                    : FitSummary.IntervalHighlight(best.Inference.Leading, best.Options, digits),
            ],
            Figures = [FigureNames.Methods],
            Sections = [Methods(study, digits), .. Skipped(study, options), .. BySize(study)],
            Notes =
            [
                "Choose a method by its backtest or in advance, never by its effect or its p-value.",
                .. OnLevel(study) ? [ScaleNote(first)] : EffectWording.StepInLevel(first.Options),
            ],
        };
    }

    /// <summary>Whether the effects are given on the original scale, as a fit's answer would be.</summary>
    public static bool OnLevel(CompareResult study) =>
        study.Methods[0].Fit is { Options.Transform: Transform.Log, After: not null }
        || study.Methods.Any(method => LevelWording.Leads(method.Fit));

    public static ShownEffect Shown(CompareResult study, FitResult fit) => ShownEffect.Of(fit, OnLevel(study));

    /// <summary>The methods in the verdict set the digits, so that a wild one does not round them away.</summary>
    public static Digits DigitsOf(CompareResult study)
    {
        FitResult[] judged = CompareVerdict.Judged(study);
        FitResult[] fits = judged.Length > 0 ? judged : [.. study.Methods.Select(method => method.Fit)];
        return fits.All(fit => RoundingError.Average(fit) == 0)
            ? EffectWording.DigitsOf(fits[0])
            : Digits.For(fits, fit => Shown(study, fit).Average);
    }

    public static Digits BacktestDigits(CompareResult study) =>
        Digits.For(study.Methods.Select(BacktestError).Where(error => error > 0).Min() ?? 0);

    public static double? BacktestError(ComparedMethod method) =>
        new RoundingError(method.Fit).Clear(method.BacktestRmspe);

    /// <summary>Which interval each method shows: "cross-fitted (calibrated for Auto blend)".</summary>
    public static string IntervalKinds(CompareResult study)
    {
        IGrouping<string, FitResult>[] kinds =
        [
            .. study.Methods.Select(method => method.Fit)
                .GroupBy(fit => Names.Test(fit))
                .OrderByDescending(kind => kind.Count()),
        ];
        return kinds.Length == 1
            ? kinds[0].Key
            : $"{kinds[0].Key} ({kinds[1].Key} for {Phrase.List(kinds[1].Select(fit => Names.Of(fit.Method)))})";
    }

    private static string? Range(CompareResult study, FitResult fit, Digits digits) =>
        digits.Range(Shown(study, fit).Lower, Shown(study, fit).Upper);

    private static string ScaleNote(FitResult fit) =>
        "The effects and their intervals are on the original scale. R² and the backtest are of "
        + $"{Names.Scale(fit.Data.Outcome, fit.Options.Transform)}"
        + (fit.Options.Transform == Transform.Log ? "." : ", in which a lasting step shows as one large change.");

    private static string Best(FitResult best, CompareResult study, Digits digits)
    {
        string? reading = PerCent.MayBeRate(best) ? null : EffectReading.Of(best)?.Value;
        string exact = NamesOf(study, method => method.IsExact);
        return $"{Names.Of(best.Method)} predicted best before the start, and puts the effect at "
            + $"{digits.Write(Shown(study, best).Average)}{(reading is null ? "" : $", or {reading}")}. "
            + (OnLevel(study) ? LevelWording.Certainty(best) : EffectWording.Certainty(best, digits))
            + (exact.Length == 0 ? "" : $" An exact fit cannot be the best, which rules out {exact}.");
    }

    private static string NoBest(CompareResult study)
    {
        if (NamesOf(study, method => method.IsIdentity) is [_, ..] identities)
        {
            return $"No method is marked as the best, because even the backtest is exact for {identities}. Before "
                + "the start the treated series is constant, or is an identity of its controls, such as a copy or a "
                + $"total less its other parts. Leave such controls out with {Mention.Remedy("exclude")}.";
        }

        return study.Methods.Any(method => method.BacktestRmspe is not null)
            ? "Every method with a backtest fits exactly before the start, so none is marked as the best."
            : $"There are too few {study.Methods[0].Fit.Data.Step}s before the start for a backtest, so no method "
                + "is marked as the best.";
    }

    private static string NamesOf(CompareResult study, Func<ComparedMethod, bool> chosen) => study.Methods.Any(chosen)
        ? Phrase.List(study.Methods.Where(chosen).Select(method => Names.Of(method.Fit.Method)))
        : "";

    private static Section Methods(CompareResult study, Digits digits)
    {
        string columns = $"Intervals are {IntervalKinds(study)}, and size is the number of controls.";
        Digits errors = BacktestDigits(study);
        string origins = Phrase.List(study.BacktestOrigins.Select(origin => origin.ToString()));
        string backtest = $"The backtest stays before the start: it predicts from {origins} on, using only earlier "
            + $"{study.Methods[0].Fit.Data.Step}s. Its error is the root mean squared gap.";
        return new Section("Methods")
        {
            Table = new Table<ComparedMethod>(study.Methods)
            {
                Style = method => method.Fit.Method == study.Best ? RowStyle.Marked : default,
            }
                .Text("Method", method => Names.Of(method.Fit.Method))
                .Number("Effect", method => digits.Write(Shown(study, method.Fit).Average))
                .Number(Names.Interval(study.Methods[0].Fit.Options), method => Range(study, method.Fit, digits))
                .Number("After the end", method => digits.Write(method.Fit.After?.Effect.Absolute.Average))
                .Number("Size", method => Phrase.Count(method.Fit.Model.Controls.Count))
                .Number("R²", method => Digits.Fixed(method.Fit.Model.RSquared, 3))
                .Number("Backtest error", method => errors.Write(BacktestError(method)))
                .Text("", method => method.Fit.Method == study.Best ? "best" : null),
            Remarks = study.BacktestOrigins.Count == 0 ? [columns] : [$"{columns} {backtest}"],
            Figures = [FigureNames.Backtest],
        };
    }

    private static Section[] Skipped(CompareResult study, RenderOptions options)
    {
        Table table = new Table<SkippedMethod>(study.Skipped)
            .Text("Method", skipped => Names.Of(skipped.Method))
            .Text("Reason", skipped => skipped.Describe(options.Spelling));
        return study.Skipped.Count == 0 ? [] : [new Section("Methods that do not apply") { Table = table }];
    }

    private static Section[] BySize(CompareResult study)
    {
        var section = new Section("R² before the start, by number of controls")
        {
            Lead = "No search can fit better than the best subset of the same size.",
            Table = new Table<FitAtSize>(study.FitBySize)
                .Number("Size", fit => Phrase.Count(fit.Size))
                .Number(Names.Of(Method.Forward), fit => Digits.Fixed(fit.Forward, 3))
                .Number(Names.Of(Method.BestSubset), fit => Digits.Fixed(fit.BestSubset, 3))
                .Number(Names.Of(Method.Lasso), fit => Digits.Fixed(fit.Lasso, 3))
                .Number(Names.Of(Method.PostLasso), fit => Digits.Fixed(fit.PostLasso, 3)),
            Figures = [FigureNames.FitBySize],
            IsExtra = true,
        };
        return study.FitBySize.Count == 0 ? [] : [section];
    }
}
