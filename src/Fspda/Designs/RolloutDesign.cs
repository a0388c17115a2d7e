namespace Fspda.Designs;

/// <summary>Where a unit stands in one period.</summary>
internal enum Exposure : byte
{
    /// <summary>Before its first start, or never treated.</summary>
    Before,

    /// <summary>Just before its first start, and so left out.</summary>
    Anticipating,

    Treated,

    /// <summary>Untreated again.</summary>
    After,
}

/// <summary>One unit in one period, by a <see cref="RolloutDesign"/>'s indices.</summary>
internal readonly record struct Cell(int Unit, int Row);

/// <summary>
/// Units by periods, with the cells that are seen and those that are treated. A grid holds one array over the units
/// for each period, with NaN for a cell that is not seen. The treated units come first.
/// </summary>
internal sealed class RolloutDesign
{
    private bool? isFloored;

    public required FitOptions Options { get; init; }

    public required string? Outcome { get; init; }

    /// <inheritdoc cref="DataSummary.Numerator"/>
    public string? Numerator { get; init; }

    public required string[] Names { get; init; }

    public required Period[] Periods { get; init; }

    /// <summary>Each period's place in time, which counts the periods that the file lacks.</summary>
    public required int[] Clock { get; init; }

    /// <summary>The outcome on the scale of the analysis.</summary>
    public required double[][] Values { get; init; }

    /// <summary>The outcome on the original scale. It starts a period earlier if the transform uses one up.</summary>
    public required double[][] Levels { get; init; }

    /// <summary>For a ratio, the treated units' denominators, by which their cells count in a total.</summary>
    public double[][]? Denominators { get; init; }

    public required Exposure[][] Exposures { get; init; }

    /// <summary>The number of units that are ever treated.</summary>
    public required int Treated { get; init; }

    /// <summary>Each unit's first treated row; the number of rows if it has none.</summary>
    public required int[] Starts { get; init; }

    /// <summary>Each unit's number of rows <see cref="Exposure.Before"/>.</summary>
    public required int[] Origins { get; init; }

    /// <summary>How much each treated unit counts, as its column gives it.</summary>
    public required double[] Weights { get; init; }

    /// <summary>Each unit's cluster, counted from 0. Without clusters it is its own.</summary>
    public required int[] Clusters { get; init; }

    /// <summary>Each treated unit's group, if it has one.</summary>
    public required string?[] Groups { get; init; }

    public required (string Name, double[][] Values)[] Covariates { get; init; }

    /// <summary>A grid over the treated units of their extra spend, if a column gives it.</summary>
    public required double[][]? Spend { get; init; }

    /// <summary>
    /// Whether the end was named, and not read from a flag, so that the periods after it are asked about.
    /// </summary>
    public required bool HasNamedEnd { get; init; }

    /// <summary>Why each treated unit cannot be analysed by any method; mostly null.</summary>
    public required string?[] Refusals { get; init; }

    public required IReadOnlyList<Warning> Warnings { get; init; }

    public int Units => Names.Length;

    public int Rows => Periods.Length;

    public int ClusterCount => field > 0 ? field : field = Clusters.Max() + 1;

    public string Step => field ??= PeriodSteps.Name(Periods);

    public bool ComparesNotYet => Options.Comparison == Comparison.NotYet;

    /// <summary>Whether the method gives no negative counterfactual, as no unit is negative before its start.</summary>
    public bool IsFloored =>
        isFloored ??= MethodRules.Of(Options.Method).Calibrates && Options.Scale != Scale.Log && !HasNegativePast();

    /// <summary>The treated units that share a start, earliest first.</summary>
    public int[][] Cohorts => field ??=
    [
        .. Enumerable.Range(0, Treated).GroupBy(unit => (Starts[unit], Origins[unit])).OrderBy(cohort => cohort.Key)
            .Select(cohort => cohort.ToArray()),
    ];

    /// <summary>Each treated unit's place in <see cref="Cohorts"/>.</summary>
    public int[] CohortOf => field ??=
    [
        .. Cohorts.SelectMany((units, cohort) => units.Select(unit => (Unit: unit, Cohort: cohort)))
            .OrderBy(one => one.Unit).Select(one => one.Cohort),
    ];

    /// <summary>A grid in which no cell has a value yet.</summary>
    public static double[][] Blank(int rows, int units)
    {
        double[][] grid = new double[rows][];
        for (int row = 0; row < rows; row++)
        {
            Array.Fill(grid[row] = GC.AllocateUninitializedArray<double>(units), double.NaN);
        }

        return grid;
    }

    public bool IsSeen(int unit, int row) => !double.IsNaN(Values[row][unit]);

    /// <summary>
    /// The time since the latest switch on or off; before the first start, the time to it, below zero.
    /// </summary>
    public int Time(Cell cell)
    {
        (int unit, int row) = cell;
        int since = row < Starts[unit] ? Starts[unit] : row;
        while (since > Starts[unit] && Exposures[since - 1][unit] == Exposures[row][unit])
        {
            since--;
        }

        return Clock[row] - Clock[since];
    }

    /// <summary>Whether a unit's treatment stops and starts again.</summary>
    public bool Returns(int unit)
    {
        for (int row = Starts[unit] + 1; row < Rows; row++)
        {
            if (Exposures[row][unit] == Exposure.Treated && Exposures[row - 1][unit] == Exposure.After)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>For a unit that is never treated, the past is all before the last start.</summary>
    private bool HasNegativePast()
    {
        int used = Levels.Length - Rows;
        for (int row = Origins.Take(Treated).Max() + used - 1; row >= 0; row--)
        {
            for (int unit = 0; unit < Units; unit++)
            {
                if (Levels[row][unit] < 0 && row < Origins[unit] + used)
                {
                    return true;
                }
            }
        }

        return false;
    }
}
