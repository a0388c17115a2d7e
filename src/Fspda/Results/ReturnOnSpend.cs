namespace Fspda;

/// <summary>The total effect beside what it cost. The intervals follow that of the total.</summary>
public sealed class ReturnOnSpend
{
    internal ReturnOnSpend(double amount, Amounts effect)
    {
        Amount = amount;
        (Return, ReturnLower, ReturnUpper) = amount < 0
            ? (Over(effect.Total), Over(effect.TotalUpper), Over(effect.TotalLower))
            : (Over(effect.Total), Over(effect.TotalLower), Over(effect.TotalUpper));
        (CostPerUnit, CostPerUnitLower, CostPerUnitUpper) = (Cost(Return), Cost(ReturnUpper), Cost(ReturnLower));

        double? Over(double? total) => Amounts.Finite(total / amount);

        static double? Cost(double? gain) => gain > 0 ? 1 / gain : null;
    }

    /// <summary>What was spent; below zero for money withheld.</summary>
    public double Amount { get; }

    /// <summary>The outcome gained for each 1 spent, or lost for each 1 withheld; null if the amount is 0.</summary>
    public double? Return { get; }

    /// <summary>The lower end of its interval.</summary>
    public double? ReturnLower { get; }

    /// <summary>The upper end of its interval.</summary>
    public double? ReturnUpper { get; }

    /// <summary>The spend for each extra unit of the outcome; null unless the return is above zero.</summary>
    public double? CostPerUnit { get; }

    /// <summary>The lower end of its interval; null if the return's interval has nothing above zero.</summary>
    public double? CostPerUnitLower { get; }

    /// <summary>The upper end; null if the return's interval reaches zero, which leaves the cost unbounded.</summary>
    public double? CostPerUnitUpper { get; }
}
