namespace Fspda.IO;

/// <summary>Opens a file by its path, or says why that cannot be done.</summary>
internal static class InputFile
{
    public static FileStream Open(Reading reading)
    {
        string path = reading.Name;
        try
        {
            // A spreadsheet program may have the file open, so writers are not locked out.
            return new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, bufferSize: 0);
        }
        catch (Exception exception) when (exception is FileNotFoundException or DirectoryNotFoundException)
        {
            throw reading.Error("missing-file", $"there is no such file. {Suggest(path)}", cause: exception);
        }
        catch (UnauthorizedAccessException exception)
        {
            string problem = Directory.Exists(path)
                ? "this is a folder. Name the file in it that holds the panel."
                : "you are not allowed to read this file. Check its permissions.";
            throw reading.Error("unreadable-file", problem, cause: exception);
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
