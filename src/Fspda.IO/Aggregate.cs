namespace Fspda.IO;

/// <summary>How the rows of one unit and period are combined.</summary>
public enum Aggregate
{
    /// <summary>Their total.</summary>
    Sum,

    /// <summary>Their average, passing over blanks.</summary>
    Mean,

    /// <summary>How many there are; if an outcome is named, how many have one.</summary>
    Count,
}
