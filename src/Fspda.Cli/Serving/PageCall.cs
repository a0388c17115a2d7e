using System.CommandLine;
using Fspda.Cli.Commands;
using Fspda.Cli.Parsing;
using Fspda.IO;
using Fspda.Reporting;

namespace Fspda.Cli.Serving;

/// <summary>
/// A submission as a command line, read by the command's own parser. That line is the one that the page shows. The
/// command is never run: it only composes a request for the posted bytes, from the options among <see cref="Fields"/>.
/// So no word is opened or written to.
/// </summary>
internal sealed class PageCall
{
    private static readonly Terminal Nowhere = new(() => Stream.Null, TextWriter.Null, TextWriter.Null);

    private readonly FileCommand command;
    private readonly Invocation call;

    /// <param name="submission">The command's name, the file and the options.</param>
    /// <param name="outputs">Further words, which say what the shown command writes.</param>
    public PageCall(Submission submission, params string[] outputs)
    {
        command = Array.Find(Commands(), known => known.Name == submission.Command) ?? throw Submission.Malformed();
        string[] words = [command.Name, submission.Input.Name, .. submission.Options.SelectMany(Words), .. outputs];
        ParseResult parsed = new RootCommand { command }.Parse(words, Verb.Syntax);
        call = new Invocation(words, parsed, Nowhere);
        foreach ((string name, string[] values) in submission.Options)
        {
            RequireIntact(name, values);
        }

        UsageErrors.Check(words, parsed, [command]);
        Request = command.Compose(call, submission.Input);
    }

    public Request Request { get; }

    /// <summary>The commands that the page offers. They are made anew, since parsing attaches one to a root.</summary>
    public static FileCommand[] Commands() =>
    [
        new InspectCommand(),
        new FitCommand(),
        new PlaceboCommand(),
        new CompareCommand(),
        new StaggeredCommand(),
        new PlanCommand(),
        new PowerCommand(),
    ];

    /// <summary>How the command would present the response.</summary>
    public RenderOptions Rendering(Response response) => command.Rendering(call, Request, response);

    private string[] Words((string Name, string[] Values) option) =>
        Fields.Labels.ContainsKey(option.Name) && command.Takes($"--{option.Name}")
            ? [$"--{option.Name}", .. option.Values]
            : throw Submission.Malformed();

    /// <summary>A value such as "--neighbours=x" would be taken for an option, and so slip past the fields.</summary>
    private void RequireIntact(string name, string[] values)
    {
        string[] parsed = call.Texts(command.Options.First(option => option.Name == $"--{name}"));
        if (!parsed.SequenceEqual(values) || Array.Exists(values, value => value is ['-', '-', >= 'a' and <= 'z', ..]))
        {
            throw new OptionException(
                "invalid-option",
                $"{Mention.Of(name)} cannot take {Phrase.QuotedList(values)}, which a command would misread. If a name "
                + "begins with a hyphen, change it in the file.");
        }
    }
}
