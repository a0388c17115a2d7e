namespace Fspda.IO;

/// <summary>
/// Every option, once: its name, type, default and help, the commands that take it, and its place in the library's
/// records. The command line, saved studies, the local page, the JSON and both packages are made from it.
/// </summary>
internal static class OptionTable
{
    private static readonly string[] Groups =
        ["Saved study", "Treatment", "Experiment", "Study", "Sample", "Model", "Inference", "Reading", "Output"];

    /// <summary>In the help's order. Two rows may share a name if no command takes both.</summary>
    public static IReadOnlyList<Setting> All { get; } =
    [
        .. new Setting[][]
        {
            TreatmentSettings.Rows,
            ExperimentSettings.Rows,
            SimulationSettings.Rows,
            SampleSettings.Rows,
            ModelSettings.Rows,
            InferenceSettings.Rows,
            ReadingSettings.Rows,
            OutputSettings.Rows,
        }.SelectMany(rows => rows).OrderBy(row => (uint)Array.IndexOf(Groups, row.Group)),
    ];

    public static IEnumerable<Setting> Of(Commands command) => All.Where(row => (row.Takers & command) != 0);

    public static Setting? Find(Commands command, string name) => Of(command).FirstOrDefault(row => row.Name == name);

    /// <summary>The one command of that name, or none.</summary>
    public static Commands Command(string name) =>
        Enum.TryParse(name, ignoreCase: true, out Commands found)
        && int.IsPow2((int)found) && Enum.IsDefined(found) && Phrase.Keyword(found) == name
            ? found
            : Commands.None;
}
