namespace Fspda;

/// <summary>The counterfactual as an intercept plus a weighted sum of controls.</summary>
public sealed class Model
{
    private IReadOnlyList<ModelControl> controls = [];

    internal Model()
    {
    }

    /// <summary>The constant term, or 0 if the model has none.</summary>
    public required double Intercept { get; init; }

    /// <summary>
    /// The non-zero coefficients: in order of selection for the forward methods, by falling
    /// <see cref="ModelControl.Importance"/> where there is one, else in the panel's order.
    /// </summary>
    public required IReadOnlyList<ModelControl> Controls { get => controls; init => controls = value; }

    /// <summary>
    /// 1 − RSS/TSS over the pre-period, with TSS about the mean; null if the series is constant there.
    /// </summary>
    public double? RSquared { get; internal init; }

    /// <summary>The root mean squared gap over the pre-period.</summary>
    public required double Rmspe { get; init; }

    /// <summary>The same for refits that did not see the period; null if there were no refits.</summary>
    public double? HeldOutRmspe { get; internal init; }

    /// <summary>Why the model has this size; null for a method that does not search.</summary>
    public StopReason? StopReason { get; internal init; }

    /// <summary>The steps of a forward method, one for each chosen control.</summary>
    public required IReadOnlyList<SelectionStep> Path { get; init; }

    /// <summary>The steps after <see cref="Path"/> that were tried and not kept.</summary>
    public required IReadOnlyList<SelectionStep> RejectedSteps { get; init; }

    /// <summary>The criterion with no control, where <see cref="Path"/> starts from.</summary>
    public double? EmptyCriterion { get; internal init; }

    /// <summary>The penalty at which a Lasso method was fitted, or the L2-relaxation's τ.</summary>
    public double? Lambda { get; internal init; }

    /// <summary>The errors' ρ under <see cref="ErrorModel.Ar1"/>; null otherwise, and for an exact fit.</summary>
    public double? ErrorAutocorrelation { get; internal init; }

    /// <summary>
    /// What the counterfactual holds beyond the intercept and the controls, on average from the start on: the part of
    /// the last gaps that is expected to last, and any seasons and holidays. Null for a method that carries nothing.
    /// </summary>
    public double? Carried { get; internal init; }

    /// <summary>The members of a blend, heaviest first; empty for any other method.</summary>
    public IReadOnlyList<ModelMember> Members { get; internal init; } = [];

    /// <summary>The parts of the calendar model, the level first; empty where that model had no share.</summary>
    public IReadOnlyList<ModelPart> Parts { get; internal init; } = [];

    /// <summary>Before the result is handed out: drops the controls, which are found again when read.</summary>
    internal void Defer(Func<IReadOnlyList<ModelControl>> find) =>
        controls = new Deferred<ModelControl>(controls.Count, find);
}

/// <summary>One member of a blend.</summary>
public sealed class ModelMember
{
    internal ModelMember()
    {
    }

    /// <summary>A name in lower case with hyphens, such as <c>synthetic-did</c>.</summary>
    public required string Name { get; init; }

    /// <summary>Its weight. None is negative, and they sum to 1.</summary>
    public required double Weight { get; init; }

    /// <summary>The average effect by this member alone.</summary>
    public required double Effect { get; init; }
}

/// <summary>A control in the model.</summary>
public sealed class ModelControl
{
    internal ModelControl()
    {
    }

    /// <summary>The unit's name, or <c>unit:column</c> for a covariate.</summary>
    public required string Unit { get; init; }

    /// <summary>Its weight in the counterfactual.</summary>
    public required double Coefficient { get; init; }

    /// <summary>For the ensemble, the share of the weight that lies on members that chose this control.</summary>
    public double? Share { get; internal init; }

    /// <summary>
    /// For a method that spreads its weight widely, this control's share of the counterfactual's movement: the size of
    /// its coefficient times its standard deviation before the start, over the sum of those.
    /// </summary>
    public double? Importance { get; internal init; }
}

/// <summary>One step of a forward search.</summary>
public sealed class SelectionStep
{
    internal SelectionStep()
    {
    }

    /// <summary>The control that the step adds.</summary>
    public required string Unit { get; init; }

    /// <summary>The pre-period R² after the step.</summary>
    public double? RSquared { get; internal init; }

    /// <summary>The criterion after the step; null at an exact fit, or where the method has none.</summary>
    public double? Criterion { get; internal init; }
}
