namespace Fspda.IO;

/// <summary>One column of a file.</summary>
/// <param name="Name">Its name, which may be empty.</param>
/// <param name="Content">What its first cells seem to hold.</param>
public sealed record FileColumn(string Name, ColumnContent Content);

/// <summary>What a column seems to hold.</summary>
public enum ColumnContent
{
    /// <summary>Nothing.</summary>
    Empty,

    /// <summary>Numbers, or marks for missing ones.</summary>
    Numbers,

    /// <summary>Dates or other periods.</summary>
    Periods,

    /// <summary>Names or other text.</summary>
    Text,
}
