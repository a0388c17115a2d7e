namespace Fspda.Estimators.ActiveSets;

/// <summary>The columns z that an <see cref="ActiveSet"/> may give weight to, made only when they are wanted.</summary>
internal interface IColumnSource
{
    int Count { get; }

    /// <summary>Whether a column may enter with either sign.</summary>
    bool Signed { get; }

    /// <summary>Each column's length.</summary>
    ReadOnlySpan<double> Lengths { get; }

    double[] Column(int index);

    /// <summary>z′r for each column. The answer lasts until the next call.</summary>
    ReadOnlySpan<double> Products(ReadOnlySpan<double> residual);
}
