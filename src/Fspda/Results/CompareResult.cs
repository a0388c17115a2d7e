namespace Fspda;

/// <summary>Every method that applies, on one design.</summary>
public sealed class CompareResult : AnalysisResult
{
    internal CompareResult()
    {
    }

    /// <summary>The methods that were fitted; never empty.</summary>
    public required IReadOnlyList<ComparedMethod> Methods { get; init; }

    /// <summary>
    /// The method with the smallest backtest error; null if the pre-period is too short for a backtest.
    /// </summary>
    public Method? Best { get; internal init; }

    /// <summary>The methods that do not apply.</summary>
    public required IReadOnlyList<SkippedMethod> Skipped { get; init; }

    /// <summary>The first predicted period of each backtest, all inside the pre-period.</summary>
    public required IReadOnlyList<Period> BacktestOrigins { get; init; }

    /// <summary>The pre-period R² by number of controls.</summary>
    public required IReadOnlyList<FitAtSize> FitBySize { get; init; }
}

/// <summary>One method in a comparison.</summary>
public sealed class ComparedMethod
{
    internal ComparedMethod()
    {
    }

    /// <summary>The fit, as <c>Pda.Fit</c> gives it for this method.</summary>
    public required FitResult Fit { get; init; }

    /// <summary>The root mean squared error of its predictions inside the pre-period.</summary>
    public double? BacktestRmspe { get; internal init; }

    /// <summary>Whether the pre-period is fitted exactly, which bars the method from being the best.</summary>
    public bool IsExact { get; internal init; }

    /// <summary>Whether the backtest is exact too, so that the controls determine the treated series.</summary>
    public bool IsIdentity { get; internal init; }
}

/// <summary>A method that was left out, and why.</summary>
public sealed class SkippedMethod
{
    internal SkippedMethod()
    {
    }

    /// <summary>The method.</summary>
    public required Method Method { get; init; }

    /// <summary>Why it does not apply.</summary>
    public required string Reason { get => Describe(null); init => Wording = value; }

    /// <summary>The reason with its options still marked.</summary>
    internal string Wording { get; private init; } = "";

    /// <summary>The reason, with options spelt as a front end has them; by default, as C# does.</summary>
    public string Describe(OptionSpelling? spelling) => Mention.Spell(Wording, spelling);
}

/// <summary>The pre-period R² of each search at one size; null where it has no model of that size.</summary>
public sealed class FitAtSize
{
    internal FitAtSize()
    {
    }

    /// <summary>The number of controls.</summary>
    public required int Size { get; init; }

    /// <summary>Forward selection.</summary>
    public double? Forward { get; internal init; }

    /// <summary>The exact best subset.</summary>
    public double? BestSubset { get; internal init; }

    /// <summary>The Lasso.</summary>
    public double? Lasso { get; internal init; }

    /// <summary>Least squares on the Lasso's controls.</summary>
    public double? PostLasso { get; internal init; }
}
