using System.Buffers;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;

namespace Fspda.Reporting;

/// <summary>Writes JSON member by member, without reflection, which would double the command's start-up time.</summary>
internal sealed class JsonOutput
{
    private readonly Utf8JsonWriter writer;

    private JsonOutput(Utf8JsonWriter writer, RenderOptions rendering)
    {
        this.writer = writer;
        Rendering = rendering;
    }

    public RenderOptions Rendering { get; }

    /// <summary>How messages write options.</summary>
    public OptionSpelling? Spelling => Rendering.Spelling;

    /// <summary>One object. It is not escaped for HTML.</summary>
    public static string Write(bool indented, Action<JsonOutput> members, RenderOptions? rendering = null)
    {
        var buffer = new ArrayBufferWriter<byte>();
        var options = new JsonWriterOptions
        {
            Indented = indented,
            NewLine = "\n",
            Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        };
        using (var writer = new Utf8JsonWriter(buffer, options))
        {
            writer.WriteStartObject();
            members(new JsonOutput(writer, rendering ?? new()));
            writer.WriteEndObject();
        }

        // The encoder lets the marks that reorder text through. Spelt out, they are the same JSON and harmless to show.
        return SafeText.Lines(Encoding.UTF8.GetString(buffer.WrittenSpan));
    }

    public void Text(string name, string? value) => writer.WriteString(name, value);

    /// <summary>A whole document as a member, or null.</summary>
    public void Document(string name, string? document)
    {
        writer.WritePropertyName(name);
        string margin = "\n" + new string(' ', 2 * writer.CurrentDepth);
        writer.WriteRawValue(document?.TrimEnd().Replace("\n", margin) ?? "null", skipInputValidation: true);
    }

    public void Keyword<T>(string name, T? value)
        where T : struct, Enum => Text(name, value is T member ? Phrase.Keyword(member) : null);

    public void Period(string name, Period period) => Text(name, period.ToString());

    public void Number(string name, double? value)
    {
        writer.WritePropertyName(name);
        WriteNumber(value ?? double.NaN);
    }

    public void Integer(string name, long? value)
    {
        if (value is long number)
        {
            writer.WriteNumber(name, number);
        }
        else
        {
            writer.WriteNull(name);
        }
    }

    public void Flag(string name, bool? value)
    {
        if (value is bool flag)
        {
            writer.WriteBoolean(name, flag);
        }
        else
        {
            writer.WriteNull(name);
        }
    }

    public void Texts(string name, IEnumerable<string>? values) => Array(name, values, writer.WriteStringValue);

    public void Numbers(string name, IEnumerable<double>? values) => Array(name, values, WriteNumber);

    public void Integers(string name, IEnumerable<int>? values) => Array(name, values, writer.WriteNumberValue);

    public void Object(string name, Action members)
    {
        writer.WriteStartObject(name);
        members();
        writer.WriteEndObject();
    }

    /// <summary>An object, or null where there is no value.</summary>
    public void Object<T>(string name, T? value, Action<T> members)
        where T : class
    {
        if (value is null)
        {
            writer.WriteNull(name);
        }
        else
        {
            Object(name, () => members(value));
        }
    }

    public void Objects<T>(string name, IEnumerable<T> items, Action<T> members) => Array(name, items, item =>
    {
        writer.WriteStartObject();
        members(item);
        writer.WriteEndObject();
    });

    private void Array<T>(string name, IEnumerable<T>? items, Action<T> write)
    {
        if (items is null)
        {
            writer.WriteNull(name);
            return;
        }

        writer.WriteStartArray(name);
        foreach (T item in items)
        {
            write(item);
        }

        writer.WriteEndArray();
    }

    private void WriteNumber(double value)
    {
        if (double.IsFinite(value))
        {
            writer.WriteNumberValue(value);
        }
        else
        {
            writer.WriteNullValue();
        }
    }
}
