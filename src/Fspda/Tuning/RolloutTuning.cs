namespace Fspda.Tuning;

/// <summary>The constants of the estimator that pools many treated units, and of its interval.</summary>
internal static class RolloutTuning
{
    /// <summary>
    /// With a smaller share of never-treated units, those not yet treated are needed as controls too.
    /// </summary>
    public const double LeastNeverTreatedShare = 0.25;

    /// <summary>With fewer never-treated units, their errors say too little, and each unit is fitted alone.</summary>
    public const int FewestPooledControls = 8;

    /// <summary>Two years of weeks. The cost grows with the cube of this, and older periods add little.</summary>
    public const int LongestPast = 104;

    /// <summary>The same for the fits behind the leads, of which there is one for every period.</summary>
    public const int LongestLeadPast = 16;

    /// <summary>Where each cohort needs lead fits of its own, the most that it gets.</summary>
    public const int MostOwnLeads = 24;

    /// <summary>The most sets of controls for one cohort, as others start or leave. Each needs a fit.</summary>
    public const int MostStretches = 4;

    /// <summary>The evidence assumes normal errors, which overstates it, so it is raised to this power.</summary>
    public const double Temper = 0.75;

    /// <summary>A member whose tempered log evidence is this far behind the best has no weight.</summary>
    public const double Hopeless = 5;

    /// <summary>
    /// The prior spread of the coefficient of a unit's level, of its noise and of each covariate, beside that of all
    /// its changes together. Large and noisy units are often chosen for treatment, so these are hardly shrunk.
    /// </summary>
    public const double TraitSpread = 2;

    /// <summary>
    /// A control's weight is its noise's variance to minus this power: less than 1, as that is estimated.
    /// </summary>
    public const double WeightPower = 0.75;

    /// <summary>The usual noise counts as so many of a unit's own changes.</summary>
    public const double UsualNoiseChanges = 1.2;

    /// <summary>
    /// This share of the median variance is added to each, so that a flat series cannot take all weight.
    /// </summary>
    public const double NoiseFloor = 0.1;

    /// <summary>
    /// The error that a unit's past predicts counts as so many units beside the treated units' spread.
    /// </summary>
    public const double UsualErrorUnits = 5;

    /// <summary>
    /// The share of that prediction's variance that a mean of many units keeps. It is made from held-out errors, which
    /// hold the controls' part already, and that part is counted apart. One unit keeps all, for its heavy tails.
    /// </summary>
    public const double UsualErrorShare = 0.55;

    /// <summary>The degrees of freedom of one cluster's squared error. With normal errors it would be 3.</summary>
    public const double SeenErrorFreedom = 6;

    /// <summary>The degrees of freedom of that prediction, with many controls and a long past.</summary>
    public const double UsualErrorFreedom = 8;

    /// <summary>The fewest degrees of freedom of the interval.</summary>
    public const double LeastFreedom = 3;

    /// <summary>
    /// How many standard deviations of chance a shock that the treated share must exceed to be counted.
    /// </summary>
    public const double SharedShockMargin = 2;

    /// <summary>
    /// The ridge's prior variances, from hardly any correction of the first guess to a nearly free one.
    /// </summary>
    public static ReadOnlySpan<double> Freedoms => [0.003, 0.03, 0.3, 3, 30];
}
