namespace Fspda.Reporting;

/// <summary>The sections on a fit's controls and on how well they match the treated series.</summary>
internal static class ModelSections
{
    public static Section[] Of(FitResult fit) => [Controls(fit), Match(fit)];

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
        Digits weights = WeightDigits(model);
        Table table = new Table<ModelControl>(controls)
            .Text("Control", control => control.Unit)
            .Number("Weight", control => weights.Visible(control.Coefficient))
            .Number("R² so far", control => Digits.Fixed(steps.GetValueOrDefault(control.Unit)?.RSquared, 3))
            .Number("Chosen by", control => control.Share is double share ? $"{Digits.Fixed(share * 100, 0)}%" : null);
        double intercept = new RoundingError(fit).Clear(model.Intercept);
        string constant = intercept == 0 ? "" : $", plus a constant of {Digits.Plain(intercept)}";
        string lead = controls.Count switch
        {
            0 => $"No control was chosen, so the counterfactual is a constant, {Digits.Plain(intercept)}.",
            1 => $"The counterfactual is one control times its weight{constant}.",
            _ => $"The counterfactual is a weighted sum of {Phrase.Count(controls.Count, "control")}{constant}.",
        };
        return new Section("Controls")
        {
            Lead = Stop(fit) is string stop ? $"{lead} {stop}" : lead,
            Table = controls.Count == 0 ? null : table,
            Remarks = controls.Any(control => control.Share is not null)
                ? ["\"Chosen by\" is the share of the ensemble's members that chose a control when offered it."]
                : [],
            Figures = [FigureNames.Coefficients, FigureNames.Selection],
        };
    }

    public static List<ModelControl> ByWeight(Model model) =>
        [.. model.Controls.OrderByDescending(control => Math.Abs(control.Coefficient))];

    /// <summary>Three decimals for weights of the usual size, whether or not one of them exceeds 1.</summary>
    public static Digits WeightDigits(Model model) => Digits.For(
        model.Controls,
        control => control.Coefficient,
        significant: model.Controls.All(control => Math.Abs(control.Coefficient) < 1) ? 3 : 4);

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
        return new Section("Fit before the start")
        {
            Table = Table.Facts(
                ("Share of the variation explained (R²)", Digits.Fixed(model.RSquared, 3)),
                ("Typical gap (root mean square)", digits.Write(typical)),
                ("Typical gap in periods held out of the fit", digits.Write(heldOut)),
                ("Lasso penalty (lambda)", Digits.Plain(model.Lambda))),
        };
    }
}
