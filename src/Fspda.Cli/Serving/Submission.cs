using System.Text.Json;
using Fspda.Cli.Parsing;
using Fspda.IO;
using Fspda.Reporting;

namespace Fspda.Cli.Serving;

/// <summary>
/// What the page posts: a line of JSON, and then the file. The file comes with every question, so the server holds
/// nothing between requests, and tabs share nothing.
/// </summary>
internal sealed record Submission
{
    /// <summary>The name of the command that would answer it.</summary>
    public required string Command { get; init; }

    /// <summary>Each option's name, without hyphens in front, and its values.</summary>
    public required IReadOnlyList<(string Name, string[] Values)> Options { get; init; }

    /// <summary>The posted bytes. Their name is only ever shown.</summary>
    public required Input Input { get; init; }

    /// <summary>The same bytes, for a preview.</summary>
    public required Func<Stream> Open { get; init; }

    /// <summary>Whether a reading should fill in the columns that the options leave open.</summary>
    public bool Proposes { get; init; }

    /// <summary>The format of an answer's figures to download. It is no part of the command that is shown.</summary>
    public FigureFormat Figures { get; init; }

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

    private static Submission Of(JsonElement head, Func<Stream> open) => new()
    {
        Command = Text(head.GetProperty("command")),
        Options =
        [
            .. head.GetProperty("options").EnumerateObject()
                .Select(option => (option.Name, option.Value.EnumerateArray().Select(Text).ToArray())),
        ],
        Input = Input.FromStream(AsWord(Text(head.GetProperty("file"))), open),
        Open = open,
        Proposes = head.TryGetProperty("proposes", out JsonElement proposes) && proposes.GetBoolean(),
        Figures = head.TryGetProperty("figures", out JsonElement format)
            ? Keywords.Parse<FigureFormat>(Text(format), "--figure-format")
            : FigureFormat.Svg,
    };

    private static string Text(JsonElement value) => value.GetString() ?? throw Malformed();

    /// <summary>A file's name as a command takes it, where it must not pass for an option.</summary>
    private static string AsWord(string name) => name.StartsWith('-') ? $"./{name}" : name;
}
