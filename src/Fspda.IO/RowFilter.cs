namespace Fspda.IO;

/// <summary>Keeps the rows that have a value in a column.</summary>
/// <param name="Column">The column's name, or that of one part of Eurostat's compound first column.</param>
/// <param name="Value">The cell as it is written, in either case; or the code behind a value label.</param>
public sealed record RowFilter(string Column, string Value);
