namespace Fspda.Reporting;

/// <summary>One way in which a simulation's cells can differ, the method aside.</summary>
/// <param name="Heading">Its heading in a table.</param>
/// <param name="Value">A cell's value under that heading.</param>
/// <param name="InWords">The same where there is no heading, such as "100 controls".</param>
internal sealed record Setting(string Heading, Func<SimulationCell, string> Value, Func<SimulationCell, string> InWords)
{
    public static IReadOnlyList<Setting> All { get; } =
    [
        new("Factors", cell => cell.Factors, cell => $"{cell.Factors} factors"),
        new("T1", cell => Phrase.Count(cell.PrePeriods), cell => $"T1 = {Phrase.Count(cell.PrePeriods)}"),
        new("T2", cell => Phrase.Count(cell.PostPeriods), cell => $"T2 = {Phrase.Count(cell.PostPeriods)}"),
        new("N", cell => Phrase.Count(cell.Controls), cell => $"N = {Phrase.Count(cell.Controls)}"),
        new("Rho", cell => Phrase.Number(cell.Autocorrelation), cell => $"rho = {Phrase.Number(cell.Autocorrelation)}"),
    ];

    public bool Varies(SimulationResult study) => study.Cells.Select(Value).Distinct().Skip(1).Any();
}
