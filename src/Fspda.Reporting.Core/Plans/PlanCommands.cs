namespace Fspda.Reporting;

/// <summary>The commands that analyse a plan: the front end's opening words, and then what the plan settles.</summary>
internal static class PlanCommands
{
    private const string Saved = "study.json";
    private const string Latest = "today.csv";

    public static string After(PlanResult study, Plan plan, RenderOptions options) =>
        Fit(study, plan, options, Mention.Of("end", $"{plan.End}"));

    public static string FirstLook(PlanResult study, Plan plan, RenderOptions options) =>
        Fit(study, plan, options, $"{Mention.Of("planned-end", $"{plan.End}")} {Mention.Of("save", Saved)}");

    /// <summary>To follow "For each later look, ".</summary>
    public static string LaterLooks(RenderOptions options) => IsForShell(options)
        ? $"use: {ShellWords.Command(["run", Saved, "--data", Latest])}"
        : $"run the saved study again with {Mention.Remedy("data", Latest)}.";

    private static bool IsForShell(RenderOptions options) =>
        options.FitCommand?.StartsWith(ShellWords.Command(["fit"]), StringComparison.Ordinal) == true;

    private static string Fit(PlanResult study, Plan plan, RenderOptions options, string ending)
    {
        string[] excluded = [.. study.Options.Exclude, .. plan.Neighbours];
        string[] members = [.. plan.Cells.SelectMany(cell => cell.Units, (cell, unit) => $"{cell.Name}={unit}")];
        string[] settled =
        [
            Mention.Of("treated", [.. plan.Units]),
            .. members.Length == 0 ? [] : (string[])[Mention.Of("groups", members)],
            Mention.Of("start", $"{plan.Start}"),
            ending,
            Mention.Of("method", Phrase.Keyword(study.Options.Method)),
            .. excluded.Length == 0 ? [] : (string[])[Mention.Of("exclude", excluded)],
        ];

        // What begins as a command line must end as one, even where advice names options by a page's labels.
        OptionSpelling? spelling = IsForShell(options) ? ShellWords.Flag : options.Spelling;
        string command = $"{options.FitCommand} {Mention.Spell(string.Join(' ', settled), spelling)}";
        return options.FitCommand is [.., ','] ? $"{command})" : command.TrimStart();
    }
}
