namespace Fspda.Reporting;

/// <summary>One way in which a simulation's cells can differ, the method aside.</summary>
/// <param name="Heading">Its heading in a table.</param>
/// <param name="Value">A cell's value under that heading.</param>
internal sealed record Setting(string Heading, Func<SimulationCell, string> Value)
{
    public const string Glossary = "T1 and T2 count the periods before and from the start, N counts the candidate "
        + "controls, and rho is the errors' autocorrelation.";

    // A cell has no field for the settings that only one design has, so they come among its measures.
    private static readonly string[] MeasuresThatAreSettings = ["true_controls", "shared_shock"];

    public static Setting Factors { get; } = new("Factors", cell => cell.Factors);

    public static Setting PrePeriods { get; } = new("T1", cell => Phrase.Count(cell.PrePeriods));

    private static Setting PostPeriods { get; } = new("T2", cell => Phrase.Count(cell.PostPeriods));

    public static Setting[] All(SimulationResult study) =>
    [
        Factors,
        PrePeriods,
        PostPeriods,
        new("N", cell => Phrase.Count(cell.Controls)),
        new("rho", cell => Digits.Short(cell.Autocorrelation)),
        .. Measures(study, areSettings: true).Select(own =>
            new Setting(own.Measure.Label, cell => Digits.Short(cell.Measures[own.Index].Value ?? 0))),
    ];

    /// <summary>The settings that tell a study's cells apart.</summary>
    public static Setting[] Shown(SimulationResult study) => [.. All(study).Where(each => each.Shared(study) is null)];

    /// <summary>What the study measured, and where each measure stands in a cell.</summary>
    public static IEnumerable<(int Index, Measure Measure)> Outcomes(SimulationResult study) =>
        Measures(study, areSettings: false);

    public static string Describe(IEnumerable<Setting> settings, SimulationCell cell) =>
        string.Join(", ", settings.Select(setting => setting.InWords(cell)));

    /// <summary>"N = 100" or "dynamic".</summary>
    public string InWords(SimulationCell cell) =>
        this != Factors ? $"{Heading} = {Value(cell)}" : cell.Factors == "none" ? "no factors" : cell.Factors;

    /// <summary>What holds of this setting in every cell, such as "T2 = T1"; null if nothing does.</summary>
    public string? Shared(SimulationResult study)
    {
        if (study.Cells.DistinctBy(Value).Count() == 1)
        {
            SimulationCell cell = study.Cells[0];
            return this == Factors && cell.Factors != "none" ? $"{cell.Factors} factors" : InWords(cell);
        }

        return this == PostPeriods && study.Cells.All(cell => cell.PostPeriods == cell.PrePeriods) ? "T2 = T1" : null;
    }

    private static IEnumerable<(int Index, Measure Measure)> Measures(SimulationResult study, bool areSettings) =>
        study.Cells.Take(1)
            .SelectMany(cell => cell.Measures.Index())
            .Where(pair => MeasuresThatAreSettings.Contains(pair.Item.Name) == areSettings);
}
