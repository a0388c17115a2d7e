namespace Fspda.IO;

/// <summary>
/// Reads a panel from delimited text, an Excel workbook, a Stata file or Parquet. The format is known by the
/// content, and the layout, number format and periods are detected. What is ambiguous is an error, never a guess.
/// </summary>
public static class PanelReader
{
    /// <summary>Reads a file.</summary>
    /// <exception cref="PanelException">The file cannot be opened, or does not hold a panel.</exception>
    /// <exception cref="OptionException">An option has a value that is wrong for any file.</exception>
    public static Panel Read(string path, ReadOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(path);
        return Read(new Reading(path, options ?? new ReadOptions()));
    }

    /// <summary>Reads the rest of a stream, which need not be seekable and is left open.</summary>
    /// <param name="stream">The bytes of a file.</param>
    /// <param name="name">What messages call the stream.</param>
    /// <param name="options">What the content does not settle.</param>
    /// <exception cref="PanelException">The stream cannot be read, or does not hold a panel.</exception>
    /// <exception cref="OptionException">An option has a value that is wrong for any file.</exception>
    public static Panel Read(Stream stream, string name, ReadOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(stream);
        ArgumentNullException.ThrowIfNull(name);
        return Read(stream, new Reading(name, options ?? new ReadOptions()));
    }

    internal static Panel Read(Reading reading)
    {
        using FileStream file = InputFile.Open(reading);
        return Read(file, reading);
    }

    internal static Panel Read(Stream stream, Reading reading)
    {
        reading.Options.Cancellation.ThrowIfCancellationRequested();
        try
        {
            using Table table = FormatChoice.Open(stream, reading);
            return LayoutChoice.Read(table, reading);
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            throw reading.Error($"the file cannot be read. {exception.Message}", exception);
        }
        catch (OutOfMemoryException exception)
        {
            throw reading.Error("the table does not fit in memory. Keep only the part that you need.", exception);
        }
    }
}
