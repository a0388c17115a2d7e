using System.Text.Json;
using Fspda.IO;

namespace Fspda.Cli.Serving;

/// <summary>
/// What the page posts: a line of JSON, and then the file. The file comes with every question, so the server holds
/// nothing between requests, and tabs share nothing.
/// </summary>
internal sealed record Submission
{
    private static readonly Terminal Nowhere = new(() => Stream.Null, TextWriter.Null, TextWriter.Null);

    public static IEnumerable<Verb> Offered => Verbs.All.Where(verb => (verb.Kind & Commands.Readers) != 0);

    /// <summary>The command and its options. It is never run, and has no option that names a path.</summary>
    public required Call Call { get; init; }

    public Study Study => Call.Apply(new Study(Call.Verb.Name, Input.Name));

    /// <summary>The posted bytes. Their name is only ever shown.</summary>
    public required Input Input { get; init; }

    /// <summary>The same bytes, for a preview.</summary>
    public required Func<Stream> Open { get; init; }

    /// <summary>Whether a reading should fill in the columns that the options leave open.</summary>
    public bool Proposes { get; init; }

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
            return Of(head.RootElement, () => new MemoryStream(body, end + 1, length, writable: false));
        }
        catch (Exception fault) when (fault is JsonException or InvalidOperationException or KeyNotFoundException)
        {
            throw Malformed();
        }
    }

    public static OptionException Malformed() =>
        new("bad-request", "this request is not one that the page makes. Reload the page.");

    private static Submission Of(JsonElement head, Func<Stream> open)
    {
        Verb verb = Offered.FirstOrDefault(one => one.Name == Text(head.GetProperty("command"))) ?? throw Malformed();
        string file = AsWord(Text(head.GetProperty("file")));
        Dictionary<string, string[]?> options = [];
        foreach (JsonProperty option in head.GetProperty("options").EnumerateObject())
        {
            options[option.Name] = verb.Find(option.Name) is { Label: not null }
                ? [.. option.Value.EnumerateArray().Select(Text)]
                : throw Malformed();
        }

        return new Submission
        {
            Call = new Call(verb, file, options, Nowhere),
            Input = Input.FromStream(file, open),
            Open = open,
            Proposes = head.TryGetProperty("proposes", out JsonElement proposes) && proposes.GetBoolean(),
        };
    }

    private static string Text(JsonElement value) => value.GetString() ?? throw Malformed();

    /// <summary>A file's name as a command takes it, where it must not pass for an option.</summary>
    private static string AsWord(string name) => name.StartsWith('-') ? $"./{name}" : name;
}
