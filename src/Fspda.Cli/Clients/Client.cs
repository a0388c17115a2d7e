using System.Text;
using Fspda.IO;

namespace Fspda.Cli.Clients;

/// <summary>
/// A call from the Python or the R package. Each holds its own copy of this program, so the protocol is no promise.
/// </summary>
/// <remarks>
/// The request is on standard input, where no locale can change it, as UTF-8 fields that each end in NUL: the language,
/// the command, a path or nothing, <c>name=value</c> for each value of each option, and an empty field. A name by
/// itself is an empty list. A data frame follows, if there is no path or <c>data</c> is <c>-</c>.
/// While the work runs, standard error has lines that start with <c>progress: </c> and a text, <c>notice: </c> and a
/// warning's JSON, or <c>address: </c> and the local page's. After a failure, its last JSON is the error's.
/// </remarks>
internal sealed class Client
{
    /// <summary>The first argument in such a call. A second names a file whose appearance stops the work.</summary>
    public const string Flag = "--client";

    /// <summary>What messages and the report call a data frame.</summary>
    public const string FrameName = "data";

    private readonly string command;
    private readonly string path;
    private readonly List<string[]> pairs = [];

    public Client(Stream input)
    {
        Data = new BufferedStream(input, 1 << 16);
        string language = Field();
        (command, path) = (Field(), Field());
        Dialect = new Dialect(language == "r", Verbs.Find(command));
        while (Field() is { Length: > 0 } pair)
        {
            pairs.Add(pair.Split('=', 2));
        }
    }

    public Dialect Dialect { get; }

    /// <summary>What follows the request.</summary>
    public Stream Data { get; }

    /// <summary>The call; or null if the request was no command's, and has been answered.</summary>
    public Call? Read(Terminal terminal)
    {
        if (Verbs.Find(command) is not Verb verb)
        {
            string[] reply = command == "paint" ? Reply.OfPainting(Data, path, terminal) : Catalog.Of(Dialect);
            Reply.Send(reply, terminal.Output);
            return null;
        }

        string? file = verb.Argument is null ? null : path switch { "" => "-", ['-', ..] => $"./{path}", _ => path };
        var options = pairs.GroupBy(pair => pair[0])
            .ToDictionary(same => same.Key, same => Values(verb, same.Key, [.. same.SelectMany(pair => pair[1..])]));
        return new Call(verb, file, options, terminal);
    }

    private static OptionException Wrong(string option, string fault) => new(
        "usage", $"`{option.Replace('-', '_')}` {fault}.", new Place { Option = option });

    private string[]? Values(Verb verb, string name, string[] values) => (verb.Find(name)?.Holds, values) switch
    {
        (null, _) => throw Wrong(name, $"is no option of {verb.Name}"),
        (Holds.Switch, ["true"]) => [],
        (Holds.Switch, ["false"]) => null,
        (Holds.Switch, _) => throw Wrong(name, $"takes {Dialect.Truth(true)} or {Dialect.Truth(false)}"),
        (Holds.Path, ["-"]) when name is "csv" or "latex" or "report" or "save" =>
            throw Wrong(name, "takes the name of a file"),

        // Without these two, every unit is used, which is the opposite of an empty list.
        (_, []) when name is not ("controls" or "treated") => null,
        _ => values,
    };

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
