namespace Fspda.Tuning;

/// <summary>The constants of the search for predictors' weights.</summary>
internal static class PredictorTuning
{
    /// <summary>
    /// The least weight of a predictor, as a share of the greatest. At zero a predictor would not be matched at all,
    /// and the controls' weights would not follow from the predictors'. Much below this, rounding decides them.
    /// </summary>
    public const double LeastShare = 1e-6;

    /// <summary>
    /// The least weight of a control. A minimum on the edge of a face leaves a control a trace, which should be zero.
    /// </summary>
    public const double LeastControl = 1e-7;

    /// <summary>
    /// Random starts for each predictor but the first. The effort keeps a placebo study within 200 times the cost of
    /// one that matches outcomes. Steps from good starts gain more than further starts do.
    /// </summary>
    public const int Starts = 14;

    /// <summary>The best starts that are taken further.</summary>
    public const int Survivors = 5;

    /// <summary>Random steps from the survivors, for each predictor but the first.</summary>
    public const int Steps = 84;

    /// <summary>
    /// A refit without a block of periods gets this many times less effort. Those are five in six of all fits, and
    /// serve only to measure the error, which a slightly worse fit of the other periods hardly moves.
    /// </summary>
    public const int RefitSaving = 7;

    /// <summary>The mean work of a fit and its refits, in roughly nanoseconds of one core.</summary>
    public static double Work(int predictors, double controls) =>
        (controls + 500) * (Starts + Steps) * predictors * predictors;
}
