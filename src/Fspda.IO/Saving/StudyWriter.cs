using System.Buffers;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;

namespace Fspda.IO;

/// <summary>Writes a study's file, which docs/study.schema.json describes.</summary>
internal static class StudyWriter
{
    /// <summary>Raise it only for a change that an older reader would misread, and still read the older.</summary>
    public const int FormatVersion = 1;

    public static string Write(Study study, string? folder)
    {
        var buffer = new ArrayBufferWriter<byte>();
        JsonWriterOptions style =
            new() { Indented = true, NewLine = "\n", Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };
        using (var json = new Utf8JsonWriter(buffer, style))
        {
            json.WriteStartObject();
            json.WriteNumber("format_version", FormatVersion);
            json.WriteString("command", study.Command);
            json.WriteStartObject("data");
            json.WriteString("path", study.Data is string path ? Portable(path, folder) : null);
            json.WriteString("sha256", study.Sha256);
            json.WriteEndObject();
            json.WriteStartObject("options");
            foreach (Given given in study.Given)
            {
                Option(json, given, folder);
            }

            json.WriteEndObject();
            json.WriteString("version", study.Version);
            Result(json, study.Result);
            json.WriteEndObject();
        }

        return SafeText.Lines(Encoding.UTF8.GetString(buffer.WrittenSpan)) + "\n";
    }

    private static void Option(Utf8JsonWriter json, Given given, string? folder)
    {
        Setting row = given.Setting;
        IEnumerable<string> values = given.Texts.Select(text => row.Holds switch
        {
            Holds.Whole or Holds.Number when char.IsAsciiDigit(text[^1]) => text,
            Holds.Path => Quoted(Portable(text, folder)),
            _ => Quoted(text),
        });
        string list = string.Join(", ", values);
        json.WritePropertyName(row.Key);
        json.WriteRawValue(row.Holds == Holds.Switch ? "true" : row.TakesSeveral ? $"[{list}]" : list);

        string Quoted(string text) =>
            $"\"{JsonEncodedText.Encode(Encoding.UTF8.GetBytes(text), json.Options.Encoder)}\"";
    }

    private static void Result(Utf8JsonWriter json, IEnumerable<Finding> findings)
    {
        json.WriteStartObject("result");
        foreach (Finding finding in findings)
        {
            if (finding.Number is double number)
            {
                json.WriteNumber(finding.Name, number);
            }
            else
            {
                json.WriteString(finding.Name, finding.Text);
            }
        }

        json.WriteEndObject();
    }

    /// <summary>From the study's folder, with the slashes that every system takes.</summary>
    private static string Portable(string path, string? folder) =>
        (folder is null ? path : Path.GetRelativePath(folder == "" ? "." : folder, path))
        .Replace(Path.DirectorySeparatorChar, '/');
}
