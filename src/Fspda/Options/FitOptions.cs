namespace Fspda;

/// <summary>
/// How to prepare the panel, fit the model and test the effect. Null means the default. An option that does not apply
/// to the method is an error.
/// </summary>
public sealed record FitOptions
{
    /// <summary>The only units that may be controls. By default, all that are not treated.</summary>
    public IReadOnlyList<string>? Controls { get; init; }

    /// <summary>Units that may not be controls.</summary>
    public IReadOnlyList<string> Exclude { get; init; } = [];

    /// <summary>Further columns of a long file. Each control's series of them join the candidates.</summary>
    public IReadOnlyList<string> Covariates { get; init; } = [];

    /// <summary>
    /// A column of a long file, such as population, or the outcome's own name. Each treated unit counts in the average
    /// by its mean of that before the start. By default they count alike.
    /// </summary>
    public string? Weights { get; init; }

    /// <summary>
    /// A column of a long file, such as orders or population, over which the outcome is analysed. A group's ratio is
    /// the ratio of its sums, and totals are in the outcome's own units.
    /// </summary>
    public string? Denominator { get; init; }

    /// <summary>
    /// Further columns of a long file, or columns of a wide one that are no units. The treated unit's own series of
    /// them join the candidates, so the intervention must not move them. They are never logged; a transform to changes
    /// takes their differences.
    /// </summary>
    public IReadOnlyList<string> OwnCovariates { get; init; } = [];

    /// <summary>For <see cref="Method.Calendar"/> and <see cref="Method.Auto"/>: past and coming holidays.</summary>
    public IReadOnlyList<Holiday> Holidays { get; init; } = [];

    /// <summary>
    /// For a synthetic control's fit or placebo study: what to match in place of the outcomes. Each is a column's mean
    /// over the pre-period or over some of it, as in <c>income@1988,1990..1992</c>. With no column it is the outcome's.
    /// </summary>
    public IReadOnlyList<string> Predictors { get; init; } = [];

    /// <summary>For a rollout by a method that pools: the units to compare with. Each method has its default.</summary>
    public Comparison? Comparison { get; init; }

    /// <summary>For a rollout by a method that pools: further columns of a long file to adjust for.</summary>
    public IReadOnlyList<string> Adjust { get; init; } = [];

    /// <summary>For a rollout by a method that pools: a column that names sets of units which share shocks.</summary>
    public string? Cluster { get; init; }

    /// <summary>Splits the treated units: one column of a long file, or entries such as <c>north=Ohio</c>.</summary>
    public IReadOnlyList<string> Groups { get; init; } = [];

    /// <summary>The first option that adds what only a fit of one series at a time can use, if any does.</summary>
    internal string? OwnTermsOption =>
        Holidays.Count > 0 ? "holidays" : OwnCovariates.Count > 0 ? "own-covariates" : null;

    /// <summary>The first option that adds candidates which are no unit's outcome, if any does.</summary>
    internal string? CovariateOption =>
        Covariates.Count > 0 ? "covariates" : OwnCovariates.Count > 0 ? "own-covariates" : null;

    /// <summary>
    /// The most controls that a placebo study takes as treated, drawn at random by <see cref="Seed"/>. It leaves out no
    /// more than that many in turn, either. Other studies do not read this.
    /// </summary>
    public int? MaxPlacebos { get; init; }

    /// <summary>What the treatment cost in all, for <see cref="FitResult.Spend"/>. Below 0, money withheld.</summary>
    public double? Spend { get; init; }

    /// <summary>
    /// In place of <see cref="Spend"/>, a column of a long file with the extra spend of each unit in each period. It is
    /// added up over the treated units and periods, and for each of <see cref="Groups"/>.
    /// </summary>
    public string? SpendColumn { get; init; }

    /// <summary>The option that gives the spend, if one does.</summary>
    internal string? SpendOption => Spend is not null ? "spend" : SpendColumn is null ? null : "spend-column";

    /// <summary>
    /// For a fit of an experiment that is looked at while it runs: the last period that it is planned to have, which
    /// may lie beyond the panel. <see cref="Inference.Sequential"/> then leads.
    /// </summary>
    public string? PlannedEnd { get; init; }

    /// <summary>The option under which a total is no sum of the outcome, if there is one.</summary>
    internal string? WithoutTotal => Denominator is not null ? null
        : Scale is Fspda.Scale.Log or Fspda.Scale.Rate ? Mention.Of("scale", Phrase.Keyword(Scale.Value))
        : Weights is null ? null : Mention.Of("weights");

    /// <summary>The first period to use, before any transform.</summary>
    public string? From { get; init; }

    /// <summary>The last period to use.</summary>
    public string? To { get; init; }

    /// <summary>The number of periods just before the start to leave out.</summary>
    public int Anticipation { get; init; }

    /// <summary>What is done to every series first.</summary>
    public Transform Transform { get; init; }

    /// <summary>What the outcome's numbers are, before any transform. By default that is not known.</summary>
    public Scale? Scale { get; init; }

    /// <summary>What is done about gaps.</summary>
    public MissingValues Missing { get; init; }

    /// <summary>How the counterfactual is built.</summary>
    public Method Method { get; init; }

    /// <summary>What chooses the size: by default AICc for best subset and backward, else the modified BIC.</summary>
    public Criterion? Criterion { get; init; }

    /// <summary>Exactly this many controls, in place of a criterion.</summary>
    public int? Size { get; init; }

    /// <summary>At most this many controls.</summary>
    public int? MaxSize { get; init; }

    /// <summary>The modified BIC's constant H: by default 2 for the Lasso methods, else 1.</summary>
    public double? Penalty { get; init; }

    /// <summary>A fixed Lasso penalty, in place of a criterion; or the L2-relaxation's τ.</summary>
    public double? Lambda { get; init; }

    /// <summary>Whether the model has a constant term. Synthetic control never has one.</summary>
    public bool Intercept { get; init; } = true;

    /// <summary>Follow the modified BIC even past half as many controls as pre-periods.</summary>
    public bool AllowRunaway { get; init; }

    /// <summary>The errors of a method that ends in least squares on its chosen controls.</summary>
    public ErrorModel Errors { get; init; }

    /// <summary>The long-run variance in the paper's test.</summary>
    public Variance Variance { get; init; }

    /// <summary>
    /// The lag of that variance. By default it is chosen from the data or the number of post-periods.
    /// </summary>
    public int? Lag { get; init; }

    /// <summary>The coverage of intervals and bands.</summary>
    public double Level { get; init; } = 0.95;

    /// <summary>Whether to add the conformal test, and its interval for a constant effect.</summary>
    public bool Conformal { get; init; }

    /// <summary>
    /// Whether to calibrate an interval on the controls, which then leads. <see cref="Method.Auto"/> always does.
    /// </summary>
    public bool Calibrate { get; init; }

    /// <summary>The seed of a sample of placebos, and of a plan's search. No fit depends on it.</summary>
    public long Seed { get; init; } = 1;

    /// <summary>Throws the <see cref="OptionException"/> that a fit would, without the need for a panel.</summary>
    public void Validate() => OptionRules.Resolve(this);
}
