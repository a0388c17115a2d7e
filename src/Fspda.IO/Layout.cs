using System.Diagnostics.CodeAnalysis;

namespace Fspda.IO;

/// <summary>How a table holds a panel.</summary>
public enum Layout
{
    /// <summary>A row for each period and a column for each unit.</summary>
    Wide,

    /// <summary>A row for each unit and period, with columns for the unit, the period and the outcome.</summary>
    [SuppressMessage("Naming", "CA1720", Justification = "Panel data's own word for it.")]
    Long,

    /// <summary>A row for each unit and a column for each period.</summary>
    UnitsInRows,
}
