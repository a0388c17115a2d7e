namespace Fspda.Reporting;

/// <summary>The sections on a fit's controls and on how well they match the treated series.</summary>
internal static class ModelSections
{
    // A method that spreads its weight over every control has a long tail that says nothing.
    private const int MostImportant = 8;

    private const int MostInGist = 3;

    public static Section[] Of(FitResult fit) => fit.Model is { Parts.Count: > 0, Controls.Count: 0 }
        ? [.. CalendarSection.Of(fit), Match(fit)]
        : [.. CalendarSection.Of(fit), Controls(fit), Match(fit)];

    private static Section Controls(FitResult fit)
    {
        Model model = fit.Model;
        Dictionary<string, SelectionStep> steps = [];
        foreach (SelectionStep step in model.Path)
        {
            steps[step.Unit] = step;
        }

        // Without an order of selection, the controls that weigh most come first, so that a cut list keeps them.
        IReadOnlyList<ModelControl> controls = steps.Count > 0 ? model.Controls : ByWeight(model);
        int shown = HasImportance(model) ? MostImportant : controls.Count;
        Digits weights = WeightDigits(model);
        Table table = new Table<ModelControl>([.. controls.Take(shown)])
            .Text("Control", control => control.Unit)
            .Number("Weight", control => weights.Visible(control.Coefficient))
            .Number("Importance", control => control.Importance is double part ? Share(part) : null)
            .Number("R² so far", control => Digits.Fixed(steps.GetValueOrDefault(control.Unit)?.RSquared, 3))
            .Number("Chosen by", control => control.Share is double share ? Share(share) : null);
        double intercept = new RoundingError(fit).Clear(model.Intercept);
        string constant = intercept == 0 ? "" : $", plus a constant of {Digits.Plain(intercept)}";
        string lead = controls.Count switch
        {
            0 => $"No control was chosen, so the counterfactual is a constant, {Digits.Plain(intercept)}.",
            1 => $"The counterfactual is one control times its weight{constant}.",
            _ => $"The counterfactual is a weighted sum of {Phrase.Count(controls.Count, "control")}{constant}.",
        };
        if (new RoundingError(fit).Clear(model.Carried) is double carried and not 0)
        {
            lead += $" To that it adds {Digits.Plain(carried)} on average from the start on: the part of the last gaps "
                + $"that is expected to last{(model.Parts.Count > 0 ? ", and what the calendar adds" : "")}.";
        }

        return new Section("Controls")
        {
            Lead = Stop(fit) is string stop ? $"{lead} {stop}" : lead,
            Table = controls.Count == 0 ? null : table,
            Remarks = controls.Any(control => control.Share is not null)
                ? ["\"Chosen by\" is the share of the ensemble's members, by weight, that chose a control."]
                : Importance(model),
            Figures = [FigureNames.Coefficients, FigureNames.Selection],
            IsExtra = controls.Count > (HasImportance(model) ? MostInGist : MostImportant),
            Gist = $"The counterfactual uses {Phrase.Count(controls.Count, "control")}, "
                + (controls.DistinctBy(control => control.Coefficient).Count() == 1
                    ? "all with one weight."
                    : $"chiefly {Phrase.List(ByWeight(model).Take(MostInGist).Select(control => control.Unit))}."),
        };
    }

    public static bool HasImportance(Model model) => model.Controls.Any(control => control.Importance is not null);

    /// <summary>The controls that matter most first: by importance where there is one.</summary>
    public static List<ModelControl> ByWeight(Model model) =>
        [.. model.Controls.OrderByDescending(control => control.Importance ?? Math.Abs(control.Coefficient))];

    /// <summary>Three decimals for weights of the usual size, whether or not one of them exceeds 1.</summary>
    public static Digits WeightDigits(Model model) => Digits.For(
        model.Controls,
        control => control.Coefficient,
        significant: model.Controls.All(control => Math.Abs(control.Coefficient) < 1) ? 3 : 4);

    private static string Share(double share) => $"{Digits.Fixed(share * 100, 0)}%";

    private static string[] Importance(Model model)
    {
        const string Meaning = "Importance is a control's share of the counterfactual's movement.";
        List<ModelControl> rest = [.. ByWeight(model).Skip(MostImportant)];
        string others = rest.Count == 0
            ? ""
            : $" The remaining {Share(rest.Sum(control => control.Importance ?? 0))} comes from "
                + $"{Phrase.Count(rest.Count, "other control")}; the JSON output has them all.";
        return HasImportance(model) ? [Meaning + others] : [];
    }

    private static string? Stop(FitResult fit) => fit.Model.StopReason switch
    {
        StopReason.Criterion when fit.Options.Criterion is null => "No other number of controls fitted better.",
        StopReason.Criterion => $"The {Names.Of(fit.Options.Criterion)} set the number of controls.",
        StopReason.Size => "The number of controls was given.",
        StopReason.MaxSize => "The search reached the largest number of controls allowed.",
        StopReason.ExactFit => "The search ended at an exact fit.",
        StopReason.NoCandidates => "No candidate that adds anything was left.",
        StopReason.TooFewPeriods => "There are too few periods before the start for more controls.",
        StopReason.Runaway => "The modified BIC did not stop, so the extended BIC set the number of controls.",
        StopReason.Budget => "The search was cut short, so these controls are not proven to be the best.",
        _ => null,
    };

    private static Section Match(FitResult fit)
    {
        Model model = fit.Model;
        var rounding = new RoundingError(fit);
        double typical = rounding.Clear(model.Rmspe);
        double? heldOut = rounding.Clear(model.HeldOutRmspe);
        Digits digits = Digits.For(Math.Max(typical, heldOut ?? 0));
        string tuning = fit.Method == Method.L2Relaxation ? "Relaxation (tau)" : "Lasso penalty (lambda)";
        return new Section("Fit before the start")
        {
            Table = Table.Facts(
                ("Share of the variation explained (R²)", Digits.Fixed(model.RSquared, 3)),
                ("Typical gap (root mean square)", digits.Write(typical)),
                ("Typical gap in periods held out of the fit", digits.Write(heldOut)),
                ("Autocorrelation of the gaps (AR(1) errors)", Digits.Fixed(model.ErrorAutocorrelation, 3)),
                (tuning, Digits.Plain(model.Lambda))),
            IsExtra = true,
            Gist = "Before the start, "
                + (Digits.Fixed(model.RSquared, 3) is string explained ? $"R² is {explained} and " : "")
                + $"the typical gap is {digits.Write(typical)}"
                + (heldOut is null ? "." : $" ({digits.Write(heldOut)} held out)."),
        };
    }
}
