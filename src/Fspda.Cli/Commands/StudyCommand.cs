using Fspda.Cli.Output;
using Fspda.IO;

namespace Fspda.Cli;

/// <summary>Every command that a study can hold, and the one that runs a saved study.</summary>
internal static class StudyCommand
{
    public static void Run(Call call) => Answer(call, new Study(call.Verb.Name), call.Argument);

    public static void RunSaved(Call call)
    {
        if (call.Argument == "-" && call["data"]?.Text == "-")
        {
            throw new OptionException("usage", $"the study and {Mention.Of("data")} cannot both be standard input.");
        }

        Answer(call, Study.Load(call.Open(call.Argument!)), call["data"]?.Text);
    }

    private static void Answer(Call call, Study saved, string? file)
    {
        Study study = call.Apply(saved);
        Input? input = file is null ? null : call.Open(file);
        Terminal terminal = call.Terminal;
        bool isRerun = call.Verb.Kind == Commands.Run;
        var destinations = Destinations.Of(call) with
        {
            Inputs = [file ?? study.Data, .. OtherFiles(study)],
            SavedStudy = isRerun ? call.Argument : null,
        };
        destinations.Check();

        var run = new RunOptions
        {
            Threads = Threads(call),
            Cancellation = terminal.Interrupt,
            Notify = call.Has("quiet") ? null : terminal.Warn,
        };

        // The summary shows no checksum, so a plain run takes none.
        bool isPlain = !isRerun && input is not null && !destinations.ShowsProvenance && terminal.Client is null;
        Response response = ProgressBar.Around(
            Verbs.Find(study.Command)!.Activity,
            terminal,
            call.Has("quiet"),
            run,
            run => isPlain ? study.ToRequest(input).Run(run) : study.Run(input, run, destinations.Report is not null));
        if (call.Has("check") && saved.Differences(response.Study!) is [_, ..] differences)
        {
            throw new PanelException(
                "not-reproduced",
                $"this run does not repeat the saved one: {string.Join("; ", differences.Take(8))}. "
                + (saved.Version is string version && version != Release.Version
                    ? $"It was saved by fspda {Phrase.Quote(version)}, and this is {Release.Version}. "
                    : "")
                + $"To see the new result, leave out {Mention.Of("check")}.");
        }

        (destinations with { Rendering = call.Present(study, input, response) }).Deliver(response.Result, terminal);
        if (call.Has("check") && !destinations.Quiet)
        {
            terminal.Tell("checked", "the data and the result are as they were saved.");
        }
    }

    private static IEnumerable<string> OtherFiles(Study study) =>
        from row in OptionTable.Of(OptionTable.Command(study.Command))
        where row.Holds == Holds.Path && study.Options.ContainsKey(row.Name)
        select study.Options[row.Name][0];

    private static int Threads(Call call) => call["threads"]?.Whole switch
    {
        null => Environment.ProcessorCount,
        >= 1 and int count => count,
        int count => throw new OptionException("usage", $"{Mention.Of("threads")} must be at least 1, but is {count}."),
    };
}
