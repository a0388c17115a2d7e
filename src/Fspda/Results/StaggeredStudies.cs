namespace Fspda;

/// <summary>Every method that applies, on one rollout.</summary>
public sealed class StaggeredCompareResult : AnalysisResult
{
    internal StaggeredCompareResult()
    {
    }

    /// <summary>The methods that ran, those that pool first; never empty.</summary>
    public required IReadOnlyList<StaggeredMethod> Methods { get; init; }

    /// <summary>The method with the smallest backtest error; null if there is no backtest.</summary>
    public Method? Best { get; internal init; }

    /// <summary>The methods that do not apply.</summary>
    public required IReadOnlyList<SkippedMethod> Skipped { get; init; }

    /// <summary>The backtest moves every start so many periods earlier, and predicts up to the real one.</summary>
    public int BacktestPeriods { get; internal init; }
}

/// <summary>One method in a comparison on a rollout.</summary>
public sealed class StaggeredMethod
{
    internal StaggeredMethod(StaggeredResult result, double? error) => (Result, BacktestRmspe) = (result, error);

    /// <summary>As <see cref="Pda.Staggered"/> gives it for this method.</summary>
    public StaggeredResult Result { get; }

    /// <summary>The root mean square of the backtest's effects, over the units that every such method kept.</summary>
    public double? BacktestRmspe { get; }
}

/// <summary>A rollout beside the same analysis where nothing happened.</summary>
public sealed class StaggeredPlaceboResult : AnalysisResult
{
    internal StaggeredPlaceboResult()
    {
    }

    /// <summary>The real result.</summary>
    public required StaggeredResult Actual { get; init; }

    /// <summary>Rollouts like the real one, drawn at random among the never treated alone.</summary>
    public required IReadOnlyList<StaggeredPlacebo> InSpace { get; init; }

    /// <summary>The share of those and the real one whose p-value is no larger than the real one's.</summary>
    public double? RankPValue { get; internal init; }

    /// <summary>The share of those whose interval excludes zero.</summary>
    public double? FalseAlarms { get; internal init; }

    /// <summary>The treated units with every start moved earlier, up to their real starts.</summary>
    public required IReadOnlyList<StaggeredPlacebo> InTime { get; init; }
}

/// <summary>The average effect of a rollout that did not happen.</summary>
public sealed class StaggeredPlacebo : EffectEstimate
{
    internal StaggeredPlacebo(int units, int earlier, EffectEstimate estimate)
        : base(estimate) => (Units, Earlier) = (units, earlier);

    /// <summary>The number of units taken as treated.</summary>
    public int Units { get; }

    /// <summary>The number of periods by which the starts were moved; 0 for a placebo in space.</summary>
    public int Earlier { get; }
}
