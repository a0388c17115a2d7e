namespace Fspda.IO;

/// <summary>The type of an option's values.</summary>
internal enum Holds
{
    /// <summary>No value: the option is on or absent.</summary>
    Switch,
    Whole,
    Number,
    Text,

    /// <summary>A unit or a column, which a data frame may know by a number.</summary>
    Name,
    Period,
    Choice,

    /// <summary>Two texts joined by an equals sign.</summary>
    Pair,

    /// <summary>A file or a folder.</summary>
    Path,
}
