using System.Text.Json;

namespace Fspda.IO;

/// <summary>Opens a study's file, or the study in a result's JSON. Whatever it does not know is an error.</summary>
internal sealed class StudyReader(Input input)
{
    /// <summary>Room to name a hundred thousand units. A longer result has its study near the beginning.</summary>
    private const int MostBytes = 4_000_000;

    private bool isResult;

    public static Study Read(Input input) => input.Read(new StudyReader(input).Read, wantsChecksum: false).Content;

    private Study Read(Stream stream)
    {
        byte[] buffer = new byte[MostBytes + 1];
        int length = stream.ReadAtLeast(buffer, buffer.Length, throwOnEndOfStream: false);
        try
        {
            // Windows PowerShell redirects a result as UTF-16, and some editors add a mark to UTF-8.
            using var text = new StreamReader(new MemoryStream(buffer, 0, length));
            return Parse(StudyIn(System.Text.Encoding.UTF8.GetBytes(text.ReadToEnd()), length <= MostBytes));
        }
        catch (JsonException fault)
        {
            throw Bad(
                "this is not valid JSON. Give a study that was saved, or a result's JSON; if you edited it, look for "
                + "a missing quote or a comma too many.",
                (int?)fault.LineNumber + 1);
        }
        catch (InvalidOperationException)
        {
            throw Bad("a text in it is not valid Unicode. Correct its \\u escapes.");
        }
        catch (OptionException fault)
        {
            throw Bad(fault.Describe((option, _) => Phrase.Quote(option.Replace('-', '_'))));
        }
    }

    private JsonElement StudyIn(byte[] bytes, bool isWhole)
    {
        var json = new Utf8JsonReader(bytes, isWhole, default);
        bool isObject = json.Read() && json.TokenType == JsonTokenType.StartObject;
        while (isObject && json.Read() && json.TokenType == JsonTokenType.PropertyName)
        {
            if (json.ValueTextEquals("format_version"))
            {
                break;
            }

            isResult |= json.ValueTextEquals("schema_version");
            if (json.ValueTextEquals("provenance") && JsonElement.TryParseValue(ref json, out JsonElement? found))
            {
                isResult = true;
                return found is { ValueKind: JsonValueKind.Object } provenance
                    && provenance.TryGetProperty("study", out JsonElement study)
                    && study.ValueKind == JsonValueKind.Object ? study : throw NoStudy();
            }

            if (!json.TrySkip())
            {
                break;
            }
        }

        return isResult ? throw NoStudy()
            : isWhole ? JsonElement.Parse(bytes)
            : throw Error("too-large", $"a study is at most {MostBytes / 1_000_000} MB, as it holds no data.");
    }

    private Study Parse(JsonElement root)
    {
        CheckFormat(root);
        Dictionary<string, JsonElement> top =
            Members(root, "a study", ["format_version", "command", "data", "options", "version", "result", "$schema"]);
        Dictionary<string, JsonElement> data = Members(top.GetValueOrDefault("data"), "\"data\"", ["path", "sha256"]);
        string command = Text(top, "command") ?? throw Bad("a study needs a \"command\", such as \"fit\".");
        var study = new Study(command, Text(data, "path") is string path ? Locate(path) : null)
        {
            Sha256 = Text(data, "sha256")?.ToLowerInvariant(),
            Version = Text(top, "version"),
            Result = [.. Members(top.GetValueOrDefault("result"), "\"result\"", null).Select(FindingOf)],
        };
        if (study.Sha256 is string sum && (sum.Length != 64 || !sum.All(char.IsAsciiHexDigit)))
        {
            throw Bad($"\"sha256\" takes 64 hexadecimal digits, but found {Phrase.Quote(sum)}.");
        }

        var rows = OptionTable.Of(study.Kind).Where(row => row.IsSaved).ToDictionary(row => row.Key);
        foreach ((string key, JsonElement value) in
            Members(top.GetValueOrDefault("options"), $"\"options\" of {command}", [.. rows.Keys]))
        {
            study = Values(rows[key], value) is string[] values ? study.With(rows[key].Name, values) : study;
        }

        return study;
    }

    /// <summary>First, since a newer format may have keys that this version does not know.</summary>
    private void CheckFormat(JsonElement root)
    {
        if (root.ValueKind != JsonValueKind.Object || !root.TryGetProperty("format_version", out JsonElement format))
        {
            throw Bad("this is no study, as it has no \"format_version\". Give a saved study, or a result's JSON.");
        }

        if (format.ValueKind != JsonValueKind.Number || !format.TryGetInt64(out long version) || version < 1)
        {
            throw WrongType("format_version", "a whole number from 1", format);
        }

        if (version > StudyWriter.FormatVersion)
        {
            throw Error(
                "newer-format",
                $"this study's \"format_version\" is {version}, and fspda {Release.Version} reads up to "
                + $"{StudyWriter.FormatVersion}. Open it with a newer fspda.");
        }
    }

    private Dictionary<string, JsonElement> Members(JsonElement value, string owner, string[]? known)
    {
        Dictionary<string, JsonElement> members = [];
        if (value.ValueKind is JsonValueKind.Undefined or JsonValueKind.Null)
        {
            return members;
        }

        foreach (JsonProperty member in value.ValueKind == JsonValueKind.Object
            ? value.EnumerateObject()
            : throw Bad($"{owner} takes an object in braces, but found {Shown(value)}."))
        {
            if (known?.Contains(member.Name) == false)
            {
                throw Bad($"{owner} has no key {Phrase.Quote(member.Name)}. " + (Names.Nearest(member.Name, known)
                    is [string nearest, ..] ? $"Did you mean \"{nearest}\"?" : "Remove it, or use a newer fspda."));
            }

            if (!members.TryAdd(member.Name, member.Value))
            {
                throw Bad($"{owner} has the key {Phrase.Quote(member.Name)} twice. Keep one.");
            }
        }

        return members;
    }

    /// <summary>Null leaves the option at its default.</summary>
    private string[]? Values(Setting row, JsonElement value) => (row.Holds, value.ValueKind) switch
    {
        (_, JsonValueKind.Null) or (Holds.Switch, JsonValueKind.False) => null,
        (Holds.Switch, JsonValueKind.True) => [],
        (Holds.Switch, _) => throw WrongType(row.Key, "true or false", value),
        (_, JsonValueKind.Array) when row.TakesSeveral => [.. value.EnumerateArray().Select(one => Value(row, one))],
        _ => [Value(row, value)],
    };

    private string Value(Setting row, JsonElement value) => (row.Holds, value.ValueKind) switch
    {
        (Holds.Whole or Holds.Number or Holds.Period, JsonValueKind.Number) => value.GetRawText(),
        (Holds.Whole or Holds.Number, _) => throw WrongType(row.Key, "a number, without quotes", value),
        (Holds.Path, JsonValueKind.String) => Locate(value.GetString()!),
        (_, JsonValueKind.String) => value.GetString()!,
        _ => throw WrongType(row.Key, "text in quotes", value),
    };

    private Finding FindingOf(KeyValuePair<string, JsonElement> member) => member.Value.ValueKind switch
    {
        JsonValueKind.Number when double.IsFinite(member.Value.GetDouble()) =>
            new(member.Key, member.Value.GetDouble()),
        JsonValueKind.String or JsonValueKind.Null => new(member.Key, null, member.Value.GetString()),
        _ => throw WrongType(member.Key, "a number or a text", member.Value),
    };

    private string? Text(Dictionary<string, JsonElement> members, string key) =>
        !members.TryGetValue(key, out JsonElement value) ? null
        : value.ValueKind is JsonValueKind.String or JsonValueKind.Null ? value.GetString()
        : throw WrongType(key, "text in quotes", value);

    /// <summary>A path in the file, as a path from the working folder.</summary>
    private string Locate(string path)
    {
        // On Windows, merely opening such a path would contact that computer.
        if (path is "" or ['/' or '\\', '/' or '\\' or '?', ..] || path.Contains('\0'))
        {
            throw Bad($"a study names files on this computer, but found {Phrase.Quote(path)}. Correct the path.");
        }

        string beside = Path.Combine(input.IsFile ? Path.GetDirectoryName(input.Name) ?? "" : "", path);

        // A result does not know where it was put, so its path starts where the command was run.
        return isResult && input.IsFile && !Path.Exists(beside) && Path.Exists(path) ? path
            : Path.IsPathRooted(beside) ? Path.GetFullPath(beside)
            : Path.GetRelativePath(".", beside);
    }

    private static string Shown(JsonElement value) =>
        value.GetRawText() is { Length: <= 40 } text ? Mention.Harmless(text) : Phrase.Quote(value.GetRawText());

    private PanelException WrongType(string key, string wanted, JsonElement found) =>
        Bad($"{Phrase.Quote(key)} takes {wanted}, but found {Shown(found)}.");

    private PanelException NoStudy() =>
        Bad("this result holds no study: it is older than fspda 1.2.0, or was not made from one. Run it afresh.");

    private PanelException Bad(string problem, int? line = null) => Error("bad-study", problem, line);

    private PanelException Error(string code, string problem, int? line = null) => new(
        code,
        $"{Mention.Harmless(input.Name)}{(line is null ? "" : $", line {line}")}: {problem}",
        new Place { File = input.Name, Line = line });
}
