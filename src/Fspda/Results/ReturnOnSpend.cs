namespace Fspda;

/// <summary>The total effect beside what it cost. The intervals follow that of the total.</summary>
public sealed class ReturnOnSpend
{
    internal ReturnOnSpend(double amount, Amounts effect)
    {
        Amount = amount;
        Return = effect.Total / amount;
        (ReturnLower, ReturnUpper) = (effect.TotalLower / amount, effect.TotalUpper / amount);
        (CostPerUnit, CostPerUnitLower, CostPerUnitUpper) = (Cost(Return), Cost(ReturnUpper), Cost(ReturnLower));

        static double? Cost(double? gain) => gain > 0 ? 1 / gain : null;
    }

    /// <summary>What was spent.</summary>
    public double Amount { get; }

    /// <summary>The extra outcome for each unit of spend.</summary>
    public double? Return { get; }

    /// <summary>The lower end of its interval.</summary>
    public double? ReturnLower { get; }

    /// <summary>The upper end of its interval.</summary>
    public double? ReturnUpper { get; }

    /// <summary>The spend for each extra unit of the outcome; null unless the effect is above zero.</summary>
    public double? CostPerUnit { get; }

    /// <summary>The lower end of its interval; null if the effect's interval has nothing above zero.</summary>
    public double? CostPerUnitLower { get; }

    /// <summary>The upper end; null if the effect's interval reaches zero, which leaves the cost unbounded.</summary>
    public double? CostPerUnitUpper { get; }
}
