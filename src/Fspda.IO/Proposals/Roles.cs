namespace Fspda.IO;

/// <summary>The columns of a table's units, periods and outcomes; -1 where it has none.</summary>
internal readonly record struct Roles(int Unit, int Time, int Outcome);
