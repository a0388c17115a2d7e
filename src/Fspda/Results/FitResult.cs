namespace Fspda;

/// <summary>The counterfactual for one treated series, the effect, and how sure we can be.</summary>
public sealed class FitResult : AnalysisResult
{
    internal FitResult()
    {
    }

    /// <summary>The method that built the counterfactual.</summary>
    public Method Method => Options.Method;

    /// <summary>The treated units, as the panel names them.</summary>
    public required IReadOnlyList<string> Treated { get; init; }

    /// <summary>The first treated period.</summary>
    public required Period Start { get; init; }

    /// <summary>The last treated period, if the treatment stops. The effect and the series then end there.</summary>
    public Period? End { get; internal init; }

    /// <summary>
    /// The fit for the periods after <see cref="End"/>, from the same pre-period; null if there are none. It counts
    /// the treated periods as anticipation.
    /// </summary>
    public FitResult? After { get; internal init; }

    /// <summary>Each treated unit's share in the average, under <see cref="FitOptions.Weights"/>; else empty.</summary>
    public IReadOnlyList<double> Weights { get; internal init; } = [];

    /// <summary>The options, with every default resolved. One that does not apply stays null.</summary>
    public required FitOptions Options { get; init; }

    /// <summary>The sample that was analysed.</summary>
    public required DataSummary Data { get; init; }

    /// <summary>The fitted model.</summary>
    public required Model Model { get; init; }

    /// <summary>How alike the treated series and its controls were before the start.</summary>
    public required Balance Balance { get; init; }

    /// <summary>The balance table of <see cref="FitOptions.Predictors"/>, in their order.</summary>
    public IReadOnlyList<PredictorBalance> Predictors { get; internal init; } = [];

    /// <summary>The estimated effect.</summary>
    public required Effect Effect { get; init; }

    /// <summary>The effect beside <see cref="FitOptions.Spend"/> or its column; null without either.</summary>
    public ReturnOnSpend? Spend { get; internal init; }

    /// <summary>The effect on each of <see cref="FitOptions.Groups"/>, in order of name.</summary>
    public IReadOnlyList<GroupEffect> Groups { get; internal init; } = [];

    /// <summary>The differences between those groups.</summary>
    public IReadOnlyList<GroupContrast> Contrasts { get; internal init; } = [];

    /// <summary>Tests and intervals for the average effect.</summary>
    public required Inference Inference { get; init; }

    /// <summary>Every period analysed, on the scale of the analysis. Anticipation periods are left out.</summary>
    public required IReadOnlyList<SeriesPoint> Series { get; init; }

    /// <summary>The same periods on the original scale; empty without a transform.</summary>
    public required IReadOnlyList<LevelPoint> Levels { get; init; }
}
