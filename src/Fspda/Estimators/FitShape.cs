namespace Fspda.Estimators;

/// <summary>The sizes that one fit's work is counted from, in roughly nanoseconds of one core.</summary>
/// <param name="Rows">The training rows.</param>
/// <param name="Columns">The candidates.</param>
/// <param name="MostChosen">The most controls that the options allow, if they say.</param>
internal readonly record struct FitShape(double Rows, double Columns, int? MostChosen)
{
    /// <summary>One reading of every candidate.</summary>
    public double Pass => Rows * Columns;

    public double Rank => Math.Min(Rows, Columns);

    /// <summary>The steps of a usual forward selection.</summary>
    public double Steps => Math.Min(Rank, MostChosen ?? 20);

    /// <summary>A ridge's grid of penalties and error shapes costs much even on a small panel.</summary>
    public double Ridge => 5e5 + (Pass * (50 + Rank));
}
