namespace Fspda.IO;

/// <summary>Opens a file or a folder of parts by its path, or says why that cannot be done.</summary>
internal static class InputFile
{
    public static Stream Open(Reading reading)
    {
        string path = reading.Name;
        try
        {
            if (Directory.Exists(path))
            {
                return new PartsFolder(reading);
            }

            // A spreadsheet program may have the file open, so writers are not locked out.
            return new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, bufferSize: 0);
        }
        catch (Exception exception) when (exception is FileNotFoundException or DirectoryNotFoundException)
        {
            throw reading.Error("missing-file", $"there is no such file. {Suggest(path)}", cause: exception);
        }
        catch (UnauthorizedAccessException exception)
        {
            throw reading.Error(
                "unreadable-file", "you are not allowed to read this file. Check its permissions.", cause: exception);
        }
        catch (IOException exception)
        {
            throw reading.Error(
                "unreadable-file",
                $"the file cannot be opened. {Mention.Harmless(exception.Message)}",
                cause: exception);
        }
        catch (ArgumentException exception)
        {
            throw new PanelException(
                "missing-file",
                $"{Phrase.Quote(path)} is not a file name. Name the panel's file.",
                new() { File = path },
                exception);
        }
    }

    private static string Suggest(string path)
    {
        const string Otherwise = "Check the name and the folder.";
        string folder = Path.GetDirectoryName(path) ?? "";
        try
        {
            IEnumerable<string> files = Directory.EnumerateFiles(folder.Length == 0 ? "." : folder).Take(10_000);
            string[] names = [.. files.Select(file => Path.GetFileName(file)).Order(StringComparer.Ordinal)];
            return Names.Nearest(Path.GetFileName(path), names) is [string nearest, ..]
                ? $"Did you mean \"{Mention.Harmless(Path.Combine(folder, nearest))}\"?"
                : Otherwise;
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            return Otherwise;
        }
    }
}
