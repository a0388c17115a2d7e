using Fspda.Cli.Clients;
using Fspda.IO;
using Fspda.Reporting;

namespace Fspda.Cli;

/// <summary>What a command line, the local page or a package asks of a command.</summary>
/// <param name="Verb">The command.</param>
/// <param name="Argument">Its file or other first word, if it takes one.</param>
/// <param name="Options">Values by name. A switch that is on has none, and null asks for the default.</param>
/// <param name="Terminal">Where it writes.</param>
internal sealed record Call(
    Verb Verb, string? Argument, IReadOnlyDictionary<string, string[]?> Options, Terminal Terminal)
{
    /// <summary>The words as they were typed, if they were.</summary>
    public IReadOnlyList<string>? Words { get; init; }

    public RenderOptions Rendering => Terminal.Rendering with
    {
        Title = this["title"]?.Text,
        AxisLabel = this["axis-label"]?.Text,
        Details = Has("details"),
        Command = Words is null ? Show(Verb.Name, Argument, Given) : ShellWords.Command(Words),
    };

    private IEnumerable<(string, IReadOnlyList<string>)> Given =>
        from row in Verb.Options
        where Options.GetValueOrDefault(row.Name) is not null
        select (row.Name, (IReadOnlyList<string>)Options[row.Name]!);

    /// <summary>An option's checked values, or null if it is absent.</summary>
    public Given? this[string option] =>
        Options.GetValueOrDefault(option) is string[] values ? new Given(Verb.Find(option)!, values) : null;

    public bool Has(string option) => this[option] is not null;

    /// <summary>A file, or for - the standard input or a package's data frame.</summary>
    public Input Open(string path) => path != "-" ? Input.FromPath(path)
        : Terminal.Client is Client client ? Input.FromStream(Client.FrameName, () => client.Data)
        : Input.FromStream("standard input", Terminal.OpenInput);

    /// <summary>A study with this call's options in place of its own, and of their rivals.</summary>
    public Study Apply(Study study)
    {
        Commands kind = OptionTable.Command(study.Command);
        foreach ((string name, string[]? values) in Options.Where(option => Verb.Find(option.Key)!.IsSaved))
        {
            IEnumerable<string> rivals = values is null ? [] : OptionTable.Find(kind, name)?.Rivals ?? [];
            study = rivals.Except(Options.Keys).Where(study.Options.ContainsKey)
                .Aggregate(study, (rest, rival) => rest.Without(rival));
            study = values is null ? study.Without(name) : study.With(name, values);
        }

        return study;
    }

    /// <summary>How to present a study's response, with the commands that would follow it.</summary>
    public RenderOptions Present(Study study, Input? input, Response response)
    {
        string fit = Sibling(Commands.Fit, study, ["to", "method", "exclude"]);
        return Rendering with
        {
            InputName = input?.Name ?? study.Data,
            InputSha256 = response.InputSha256,
            Placebos = response.Placebos,
            Study = response.Study,
            PlaceboCommand = Sibling(Commands.Placebo, study, [], ("report", ["placebo.html"])),
            FitCommand = Terminal.Client is null ? fit : $"{fit[..^1]},",
        };
    }

    /// <summary>Another command on the same data, with those of the study's options that it takes.</summary>
    private string Sibling(
        Commands command, Study study, string[] dropped, params (string, IReadOnlyList<string>)[] more)
    {
        IEnumerable<(string, IReadOnlyList<string>)> kept =
            from row in OptionTable.Of(command)
            where study.Options.ContainsKey(row.Name) && !dropped.Contains(row.Name)
            select (row.Name, study.Options[row.Name]);
        string? file = Verb.Kind == Commands.Run ? this["data"]?.Text ?? study.Data : Argument;
        return Show(Phrase.Keyword(command), file, kept.Concat(more));
    }

    private string Show(string command, string? file, IEnumerable<(string Name, IReadOnlyList<string> Values)> options)
    {
        string[] start = file is null ? [command] : [command, file];
        return Terminal.Client?.Dialect.Call(command, file, options) ?? string.Join(
            ' ', options.Select(one => ShellWords.Flag(one.Name, one.Values)).Prepend(ShellWords.Command(start)));
    }
}
