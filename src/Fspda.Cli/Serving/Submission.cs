using System.Text.Json;
using Fspda.IO;

namespace Fspda.Cli.Serving;

/// <summary>
/// What the page posts: a line of JSON, the content of each option that takes a file, and then the data. They come
/// with every question, so the server holds nothing between requests, and tabs share nothing.
/// </summary>
internal sealed record Submission
{
    private static readonly Terminal Nowhere = new(() => Stream.Null, TextWriter.Null, TextWriter.Null);

    public static IEnumerable<Verb> Offered => Verbs.All.Where(verb => (verb.Kind & Commands.Readers) != 0);

    /// <summary>The command and its options. It is never run, and a file in it is only a name.</summary>
    public required Call Call { get; init; }

    public Study Study => Files.Aggregate(
        Call.Apply(new Study(Call.Verb.Name, Input.Name)), (study, file) => study.WithFile(file.Key, file.Value));

    /// <summary>The posted bytes. Their name is only ever shown.</summary>
    public required Input Input { get; init; }

    /// <summary>The same bytes, for a preview.</summary>
    public required Func<Stream> Open { get; init; }

    /// <summary>Whether a reading should fill in the columns that the options leave open.</summary>
    public bool Proposes { get; init; }

    /// <summary>What is to be found among the periods: <c>starts</c>, <c>ends</c> and <c>columns</c>.</summary>
    public required ILookup<string, string> Sought { get; init; }

    /// <summary>The content of each option that takes a file.</summary>
    private Dictionary<string, Input> Files { get; init; } = [];

    public static Submission Parse(byte[] body, PageLimits limits)
    {
        int end = body.AsSpan(0, Math.Min(body.Length, limits.OptionBytes)).IndexOf((byte)'\n');
        if (end < 0)
        {
            throw Malformed();
        }

        int length = body.Length - end - 1;
        if (length > limits.FileBytes)
        {
            throw limits.FileTooLarge();
        }

        try
        {
            using var head = JsonDocument.Parse(body.AsMemory(0, end));
            return Of(head.RootElement, new ArraySegment<byte>(body, end + 1, length));
        }
        catch (Exception fault)
            when (fault is JsonException or InvalidOperationException or KeyNotFoundException or FormatException)
        {
            throw Malformed();
        }
    }

    public static OptionException Malformed() =>
        new("bad-request", "this request is not one that the page makes. Reload the page.");

    private static Submission Of(JsonElement head, ArraySegment<byte> rest)
    {
        Verb verb = Offered.FirstOrDefault(one => one.Name == Text(head.GetProperty("command"))) ?? throw Malformed();
        string file = AsWord(Text(head.GetProperty("file")));
        Dictionary<string, string[]?> options = [];
        Dictionary<string, Input> files = [];
        foreach (JsonProperty option in head.GetProperty("options").EnumerateObject())
        {
            Setting row = verb.Find(option.Name) is { Label: not null } found ? found : throw Malformed();
            string[] values = [.. option.Value.EnumerateArray().Select(Text)];
            if (row.Holds == Holds.Path)
            {
                int size = head.GetProperty("sizes").GetProperty(row.Name).GetInt32();
                values = values is [string name] && (uint)size <= rest.Count ? [AsWord(name)] : throw Malformed();
                files[row.Name] = Input.FromStream(values[0], Opener(rest[..size]));
                rest = rest[size..];
            }

            options[row.Name] = values;
        }

        JsonProperty[] sought = head.TryGetProperty("sought", out JsonElement some) ? [.. some.EnumerateObject()] : [];
        return new Submission
        {
            Call = new Call(verb, file, options, Nowhere),
            Input = Input.FromStream(file, Opener(rest)),
            Open = Opener(rest),
            Files = files,
            Proposes = head.TryGetProperty("proposes", out JsonElement proposes) && proposes.GetBoolean(),
            Sought = sought.SelectMany(kind => kind.Value.EnumerateArray(), (kind, text) => (kind.Name, Text(text)))
                .ToLookup(one => one.Name, one => one.Item2),
        };
    }

    private static Func<Stream> Opener(ArraySegment<byte> bytes) =>
        () => new MemoryStream(bytes.Array!, bytes.Offset, bytes.Count, writable: false);

    private static string Text(JsonElement value) => value.GetString() ?? throw Malformed();

    /// <summary>A file's name as a command takes it, where it must not pass for an option.</summary>
    private static string AsWord(string name) => name.StartsWith('-') ? $"./{name}" : name;
}
