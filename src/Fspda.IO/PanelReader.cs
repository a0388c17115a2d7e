using System.Diagnostics.CodeAnalysis;

namespace Fspda.IO;

/// <summary>
/// Reads a panel from delimited text, an Excel workbook, a Stata or R file, Parquet or Arrow. The format is known by
/// the content, and the layout, number format and periods are detected. What is ambiguous is an error, never a guess.
/// </summary>
[SuppressMessage("ApiDesign", "RS0026", Justification = "A path and a stream cannot be taken for each other.")]
public static class PanelReader
{
    /// <summary>Reads a file, or a folder of Parquet parts.</summary>
    /// <exception cref="PanelException">The file cannot be opened, or does not hold a panel.</exception>
    /// <exception cref="OptionException">An option has a value that is wrong for any file.</exception>
    public static Panel Read(string path, ReadOptions? options = null) => Open(path, options, LayoutChoice.Read);

    /// <summary>Reads the rest of a stream, which need not be seekable and is left open.</summary>
    /// <param name="stream">The bytes of a file.</param>
    /// <param name="name">What messages call the stream.</param>
    /// <param name="options">What the content does not settle.</param>
    /// <exception cref="PanelException">The stream cannot be read, or does not hold a panel.</exception>
    /// <exception cref="OptionException">An option has a value that is wrong for any file.</exception>
    public static Panel Read(Stream stream, string name, ReadOptions? options = null) =>
        Open(stream, name, options, LayoutChoice.Read);

    /// <summary>Reads a file, and tells how it was read and what each unit covers.</summary>
    /// <inheritdoc cref="Read(string, ReadOptions?)"/>
    public static Inspection Inspect(string path, ReadOptions? options = null) => Open(path, options, Inspect);

    /// <summary>Reads the rest of a stream, and tells how it was read and what each unit covers.</summary>
    /// <inheritdoc cref="Read(Stream, string, ReadOptions?)"/>
    public static Inspection Inspect(Stream stream, string name, ReadOptions? options = null) =>
        Open(stream, name, options, Inspect);

    /// <summary>Looks at a file's first rows, which need not read as a panel, and proposes its options.</summary>
    /// <exception cref="PanelException">The file holds no table, or lacks a column that an option names.</exception>
    /// <exception cref="OptionException">An option has a value that is wrong for any file.</exception>
    public static FilePreview Preview(string path, ReadOptions? options = null) => Open(path, options, Preview);

    /// <summary>Looks at a stream's first rows. The stream is left open, at some later position.</summary>
    /// <inheritdoc cref="Preview(string, ReadOptions?)"/>
    public static FilePreview Preview(Stream stream, string name, ReadOptions? options = null) =>
        Open(stream, name, options, Preview);

    internal static Panel Read(Reading reading)
    {
        using Stream file = InputFile.Open(reading);
        return Read(file, reading);
    }

    internal static Panel Read(Stream stream, Reading reading) => Open(stream, reading, LayoutChoice.Read);

    /// <summary>A panel for each of the options' outcomes, from one pass over the file.</summary>
    internal static Panel[] ReadOutcomes(Stream stream, Reading reading)
    {
        _ = Read(stream, reading);
        return reading.Panels;
    }

    private static Inspection Inspect(Table table, Columns columns, Reading reading)
    {
        Panel panel = LayoutChoice.Read(table, columns, reading);
        return new Inspection(panel, reading, new FilePreview(columns, reading)) { Warnings = panel.Warnings };
    }

    private static FilePreview Preview(Table table, Columns columns, Reading reading) => new(columns, reading);

    private static T Open<T>(string path, ReadOptions? options, Func<Table, Columns, Reading, T> read)
    {
        ArgumentNullException.ThrowIfNull(path);
        var reading = new Reading(path, options ?? new ReadOptions());
        using Stream file = InputFile.Open(reading);
        return Open(file, reading, read);
    }

    private static T Open<T>(Stream stream, string name, ReadOptions? options, Func<Table, Columns, Reading, T> read)
    {
        ArgumentNullException.ThrowIfNull(stream);
        ArgumentNullException.ThrowIfNull(name);
        return Open(stream, new Reading(name, options ?? new ReadOptions()), read);
    }

    private static T Open<T>(Stream stream, Reading reading, Func<Table, Columns, Reading, T> read)
    {
        (Stream, long)? source = stream.CanSeek ? (stream, stream.Position) : null;
        return Open(stream, reading, table => read(table, new Columns(table, reading) { Source = source }, reading));
    }

    internal static T Open<T>(Stream stream, Reading reading, Func<Table, T> read)
    {
        reading.Options.Cancellation.ThrowIfCancellationRequested();
        try
        {
            using Table table = Formats.Open(stream, reading);
            return read(table);
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            throw reading.Error(
                "unreadable-file", $"the file cannot be read. {Mention.Harmless(exception.Message)}", cause: exception);
        }
        catch (OutOfMemoryException exception)
        {
            throw reading.Error(
                "too-large",
                "there is not enough memory for the table. Keep only the part that you need.",
                cause: exception);
        }
    }
}
