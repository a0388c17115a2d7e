namespace Fspda;

/// <summary>The cells of a further column that are periods or "never", which can only be starts.</summary>
/// <param name="Texts">Laid out like the outcome, with null where a cell is a number or a gap.</param>
/// <param name="NotNumbers">The error for a use that needs numbers. It names the first such cell.</param>
internal sealed record PeriodCells(string?[] Texts, string NotNumbers)
{
    /// <summary>Whether this is how R, pandas or a database writes a start that never comes.</summary>
    public static bool IsNever(string text) =>
        text.ToUpperInvariant() is "0" or "INF" or "+INF" or "INFINITY" or "NAT" or "NEVER" or "9999"
        || text.StartsWith("9999-12-31", StringComparison.Ordinal);
}
