namespace Fspda.Reporting;

/// <summary>One way in which a simulation's cells can differ, the method aside.</summary>
/// <param name="Symbol">Its heading in a table.</param>
/// <param name="Meaning">What the symbol stands for.</param>
/// <param name="Value">A cell's value under that heading.</param>
internal sealed record Setting(string Symbol, string Meaning, Func<SimulationCell, string> Value)
{
    public static Setting Factors { get; } = new("Factors", "the process behind the controls", cell => cell.Factors);

    public static Setting PrePeriods { get; } =
        new("T1", "periods before the start", cell => Phrase.Count(cell.PrePeriods));

    public static IReadOnlyList<Setting> All { get; } =
    [
        Factors,
        PrePeriods,
        new("T2", "periods from the start on", cell => Phrase.Count(cell.PostPeriods)),
        new("N", "candidate controls", cell => Phrase.Count(cell.Controls)),
        new("rho", "the errors' autocorrelation", cell => Digits.Short(cell.Autocorrelation)),
    ];

    /// <summary>The settings that tell a study's cells apart.</summary>
    public static Setting[] Shown(SimulationResult study) => [.. All.Where(setting => setting.Shared(study) is null)];

    public static string Describe(IEnumerable<Setting> settings, SimulationCell cell) =>
        string.Join(", ", settings.Select(setting => setting.InWords(cell)));

    /// <summary>"N = 100" or "dynamic".</summary>
    public string InWords(SimulationCell cell) => this == Factors ? Value(cell) : $"{Symbol} = {Value(cell)}";

    /// <summary>What holds of this setting in every cell, such as "T2 = T1"; null if nothing does.</summary>
    public string? Shared(SimulationResult study)
    {
        string[] values = [.. study.Cells.Select(Value).Distinct()];
        return values is [string value] ? (this == Factors ? $"{value} factors" : $"{Symbol} = {value}")
            : Symbol == "T2" && study.Cells.All(cell => cell.PostPeriods == cell.PrePeriods) ? "T2 = T1"
            : null;
    }
}
