using Fspda.IO;

namespace Fspda.Cli;

/// <summary>One of the commands. Its options are the rows of the <see cref="OptionTable"/> that name it.</summary>
/// <param name="Name">The word after <c>fspda</c>.</param>
/// <param name="Job">Its sentence in the help.</param>
/// <param name="Run">What it does.</param>
/// <param name="Examples">Command lines for the help, each after its name.</param>
internal sealed record Verb(string Name, string Job, Action<Call> Run, params string[] Examples)
{
    public Commands Kind { get; } = OptionTable.Command(Name);

    /// <summary>The word that it takes before its options, and that word's help.</summary>
    public (string Name, string Help)? Argument { get; init; }

    /// <summary>What the progress bar says.</summary>
    public string Activity { get; init; } = "Working";

    /// <summary>Those that its help lists.</summary>
    public IEnumerable<Setting> Listed => OptionTable.Of(Kind);

    /// <summary>All that it takes. Those of a saved study override it, whichever its command is.</summary>
    public IEnumerable<Setting> Options => Kind != Commands.Run
        ? Listed
        : Listed.Concat(OptionTable.Of(Commands.Analyses)).Concat(OptionTable.Of(Commands.Studies))
            .DistinctBy(row => row.Name);

    public Setting? Find(string option) => Options.FirstOrDefault(row => row.Name == option);
}
