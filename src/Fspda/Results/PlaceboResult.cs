namespace Fspda;

/// <summary>The same analysis where nothing happened, and without each chosen control.</summary>
public sealed class PlaceboResult : AnalysisResult
{
    internal PlaceboResult()
    {
    }

    /// <summary>The real fit.</summary>
    public required FitResult Fit { get; init; }

    /// <summary>The real fit in the placebos' terms.</summary>
    public required PlaceboFit Treated { get; init; }

    /// <summary>Each control as the treated unit, with the truly treated left out of its pool.</summary>
    public required IReadOnlyList<PlaceboFit> InSpace { get; init; }

    /// <summary>Where <see cref="FitOptions.MaxPlacebos"/> made those a sample, the number of all controls.</summary>
    public int? SampledFrom { get; internal init; }

    /// <summary>
    /// The share of all units, the treated included, whose RMSPE ratio is at least the treated's; null if no placebo
    /// could be fitted.
    /// </summary>
    public double? RankPValue { get; internal init; }

    /// <summary>The same rank for each post-period, by the gap's size over the pre-period RMSPE.</summary>
    public required IReadOnlyList<PeriodPValue> PeriodPValues { get; init; }

    /// <summary>How often each test rejected among <see cref="InSpace"/>.</summary>
    public required FalseAlarms FalseAlarms { get; init; }

    /// <summary>Earlier starts, using the pre-period only.</summary>
    public required IReadOnlyList<PlaceboFit> InTime { get; init; }

    /// <summary>The fit selected again without each chosen unit, which <see cref="PlaceboFit.Unit"/> names.</summary>
    public required IReadOnlyList<PlaceboFit> LeaveOneOut { get; init; }

    /// <summary>The placebos that could not be fitted.</summary>
    public required IReadOnlyList<SkippedUnit> Skipped { get; init; }
}

/// <summary>One fit of a placebo study, in brief.</summary>
public sealed class PlaceboFit
{
    internal PlaceboFit()
    {
    }

    /// <summary>The unit taken as treated, or for leave-one-out the unit left out.</summary>
    public required string Unit { get; init; }

    /// <summary>The start used.</summary>
    public required Period Start { get; init; }

    /// <summary>The average effect.</summary>
    public required double Effect { get; init; }

    /// <summary>The root mean squared gap before the start.</summary>
    public required double PreRmspe { get; init; }

    /// <summary>The root mean squared gap from the start on.</summary>
    public required double PostRmspe { get; init; }

    /// <summary>Post over pre RMSPE; null at an exact fit.</summary>
    public double? Ratio => PreRmspe > 0 ? PostRmspe / PreRmspe : null;

    /// <summary>The kind of test that leads in the real fit. A placebo checks that, so no other stands in.</summary>
    public LeadingTest? Leading { get; internal init; }

    /// <summary>The paper's test.</summary>
    public HacTest? Hac { get; internal init; }

    /// <summary>The cross-fitted test.</summary>
    public CrossFitTest? CrossFit { get; internal init; }

    /// <summary>
    /// The calibrated test, where the real fit has one. Placebos in space have none: they are what calibrates it, so
    /// their rejections would be no evidence.
    /// </summary>
    public CalibratedTest? Calibrated { get; internal init; }

    /// <summary>
    /// Observed minus counterfactual in the periods of the real fit's series; for an earlier start, in its pre-periods
    /// only.
    /// </summary>
    public required IReadOnlyList<double> Gaps { get; init; }
}

/// <summary>The treated unit's rank among the placebos in one period.</summary>
public sealed class PeriodPValue
{
    internal PeriodPValue()
    {
    }

    /// <summary>The period.</summary>
    public required Period Period { get; init; }

    /// <summary>The share of all units whose scaled gap is at least as large.</summary>
    public required double PValue { get; init; }
}

/// <summary>The share of placebos that each test called significant; null if it tested none.</summary>
public sealed class FalseAlarms
{
    internal FalseAlarms()
    {
    }

    /// <summary>The paper's test.</summary>
    public double? Hac { get; internal init; }

    /// <summary>The cross-fitted test.</summary>
    public double? CrossFit { get; internal init; }
}
