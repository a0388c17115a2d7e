namespace Fspda.IO;

/// <summary>What one number's spelling says about how its file writes numbers.</summary>
internal enum NumberStyle
{
    /// <summary>Nothing: 1234.</summary>
    Whole,

    /// <summary>The decimal mark is a point: 12.5 or 1,234,567.</summary>
    Point,

    /// <summary>The decimal mark is a comma: 12,5 or 1.234.567.</summary>
    Comma,

    /// <summary>1.234, which either mark explains.</summary>
    DoubtfulPoint,

    /// <summary>1,234, which either mark explains.</summary>
    DoubtfulComma,

    /// <summary>Google Trends' &lt;1, which is taken as a half.</summary>
    BelowOne,

    /// <summary>There are per cent signs.</summary>
    PerCent,
}
