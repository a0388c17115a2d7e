using System.CommandLine;
using System.Text;
using Fspda.Cli.Parsing;
using Fspda.Reporting;

namespace Fspda.Cli.Clients;

/// <summary>
/// A call from the Python or the R package. Each holds its own copy of this program, so the protocol is no promise.
/// </summary>
/// <remarks>
/// The request is on standard input, where no locale can change it, as UTF-8 fields that each end in NUL: the language,
/// the command, a path or nothing, <c>name=value</c> for each value of each option, and an empty field. A name by
/// itself is an empty list. Where there is no path, the data follows.
/// </remarks>
internal sealed class Client
{
    /// <summary>The program's only argument in such a call.</summary>
    public const string Flag = "--client";

    /// <summary>What messages and the report call a data frame.</summary>
    public const string FrameName = "data";

    private readonly string command;
    private readonly string path;
    private readonly List<(string Name, string[] Values)> options;
    private readonly IReadOnlyList<Verb> verbs;

    public Client(Stream input, IReadOnlyList<Verb> verbs)
    {
        this.verbs = verbs;
        Data = new BufferedStream(input, 1 << 16);
        string language = Field();
        (command, path) = (Field(), Field());
        Dialect = new Dialect(language == "r", Find);
        List<string[]> pairs = [];
        while (Field() is { Length: > 0 } pair)
        {
            pairs.Add(pair.Split('=', 2));
        }

        options =
        [
            .. pairs.GroupBy(pair => pair[0])
                .Select(same => (same.Key, same.SelectMany(pair => pair.Skip(1)).ToArray())),
        ];
    }

    public Dialect Dialect { get; }

    /// <summary>What follows the request.</summary>
    public Stream Data { get; }

    private bool TakesFile => verbs.Any(verb => verb.Name == command && verb.Arguments.Count > 0);

    /// <summary>Answers a request that is no command's, and says whether it was one.</summary>
    public bool Answers(Terminal terminal)
    {
        string[]? reply = command switch
        {
            "catalog" => Catalog.Of(verbs, Dialect),
            "paint" => Reply.OfPainting(Data, path, terminal),
            _ => null,
        };
        Reply.Send(reply ?? [], terminal.Output);
        return reply is not null;
    }

    /// <summary>The command line that asks the same. A value is joined to its option, so it can be any text.</summary>
    public string[] Words()
    {
        string[] file = !TakesFile ? [] : [path switch { "" => "-", ['-', ..] => $"./{path}", _ => path }];
        string[] quiet = command == "serve" ? [] : ["--quiet"];
        return [command, .. file, .. quiet, .. options.SelectMany(option => Words(option.Name, option.Values))];
    }

    /// <summary>Has the report show this call in place of a command line.</summary>
    public RenderOptions Adapt(RenderOptions rendering) => rendering with
    {
        Command = Call(command, options),
        FitCommand = rendering.FitCommand is [.. string call, ')'] ? $"{call}," : null,
    };

    /// <summary>A call on the same data, in the package's language.</summary>
    public string Call(string name, IEnumerable<(string Name, string[] Values)> arguments) =>
        Dialect.Call(name, !TakesFile ? null : path == "" ? FrameName : Dialect.Quote(path), arguments);

    private IEnumerable<string> Words(string name, string[] values)
    {
        string flag = $"--{name}";
        if (Find(name) is Option<bool>)
        {
            return values switch
            {
                ["true"] => [flag],
                ["false"] => [],
                _ => throw UsageErrors.Wrong($"{flag} takes {Dialect.Truth(true)} or {Dialect.Truth(false)}."),
            };
        }

        if (values is ["-"] && name is ("csv" or "latex" or "report"))
        {
            throw UsageErrors.Wrong($"{flag} takes the name of a file.");
        }

        // Without these two, every unit is used, which is the opposite of an empty list.
        return values.Length == 0 && name is ("controls" or "treated")
            ? throw UsageErrors.Wrong($"{flag} is empty. Give at least one value, or leave it out.")
            : values.SelectMany<string, string>(value => value == "" ? [flag, ""] : [$"{flag}={value}"]);
    }

    /// <summary>The option of that name, from this command if it has one.</summary>
    private Option? Find(string name) =>
        verbs.OrderBy(verb => verb.Name != command)
            .SelectMany(verb => verb.Options)
            .FirstOrDefault(option => option.Name == $"--{name}");

    private string Field()
    {
        List<byte> bytes = [];
        while (Data.ReadByte() is > 0 and int next)
        {
            bytes.Add((byte)next);
        }

        return Encoding.UTF8.GetString([.. bytes]);
    }
}
