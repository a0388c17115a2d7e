namespace Fspda.Cli.Output;

/// <summary>
/// Writes a run's outputs together or not at all. Files are staged beside their places first. What cannot be taken
/// back comes next: devices, pipes and standard output. Only then are the files moved in.
/// </summary>
internal sealed class Landing : IDisposable
{
    /// <summary>Windows' ERROR_SHARING_VIOLATION.</summary>
    private const int SharingViolation = unchecked((int)0x80070020);

    /// <summary>Held while the disk is changed, so that the process never ends half way.</summary>
    private static readonly Lock Changing = new();

    private static readonly List<Landing> Unfinished = [];

    private readonly IReadOnlyList<PendingFile> files;

    /// <summary>The folders that did not exist.</summary>
    private readonly List<string> folders = [];

    private bool hasLanded;

    public Landing(IReadOnlyList<PendingFile> files)
    {
        this.files = files;
        lock (Changing)
        {
            Unfinished.Add(this);
        }
    }

    /// <summary>Ends the process from another thread, leaving nothing staged.</summary>
    /// <param name="last">What to do once no file can land any more. It gives the exit code.</param>
    public static void Abandon(Func<int> last)
    {
        lock (Changing)
        {
            Unfinished.ForEach(landing => landing.Clear());
            Environment.Exit(last());
        }
    }

    /// <summary>.NET reports a limit on file size as an argument that is out of range.</summary>
    public static bool IsFailedWrite(Exception failure) =>
        failure is IOException or UnauthorizedAccessException or ArgumentOutOfRangeException;

    /// <param name="newFolders">The folders to create.</param>
    /// <param name="print">Writes to standard output.</param>
    /// <param name="interrupt">Is heeded until the first file is moved in.</param>
    public void Write(IEnumerable<string> newFolders, Action print, CancellationToken interrupt)
    {
        Each(file => file.Open());
        lock (Changing)
        {
            foreach (string folder in newFolders)
            {
                Attempt(folder, () => Create(Path.GetFullPath(folder)));
            }

            Each(file => file.Stage());
        }

        interrupt.ThrowIfCancellationRequested();
        Each(file => file.Send());
        Attempt(null, print);
        lock (Changing)
        {
            interrupt.ThrowIfCancellationRequested();
            Each(file => file.MoveIn());
            hasLanded = true;
        }
    }

    public void Dispose()
    {
        lock (Changing)
        {
            Unfinished.Remove(this);
            Clear();
        }

        Each(file => file.Dispose());
    }

    private static void Attempt(string? path, Action step)
    {
        try
        {
            step();
        }
        catch (Exception failure) when (IsFailedWrite(failure))
        {
            bool isHeld = failure.HResult == SharingViolation;
            string reason = failure switch
            {
                _ when isHeld => "another program, such as Excel, has it open",
                UnauthorizedAccessException => "permission is denied",
                ArgumentOutOfRangeException => "it would be larger than this system allows a file to be",

                // The rest of the message may name the staged file.
                _ => Mention.Harmless(failure.Message.Split(" : ")[0].TrimEnd('.')),
            };
            throw new PanelException(
                "cannot-write",
                $"cannot write {(path is null ? "to standard output" : Phrase.Quote(path))}: {reason}. No file was "
                + $"changed. {(isHeld ? "Close it there" : "Make room")}, or choose another place.",
                new Place { File = path },
                failure);
        }
    }

    private void Each(Action<PendingFile> step)
    {
        foreach (PendingFile file in files)
        {
            Attempt(file.Name, () => step(file));
        }
    }

    private void Create(string folder)
    {
        for (string? part = folder; part is not null && !Path.Exists(part); part = Path.GetDirectoryName(part))
        {
            folders.Add(part);
        }

        Directory.CreateDirectory(folder);
    }

    private void Clear()
    {
        Each(file => file.Clear(undo: !hasLanded));
        foreach (string folder in folders.Where(Directory.Exists).OrderBy(path => -path.Length))
        {
            if (!hasLanded && !Directory.EnumerateFileSystemEntries(folder).Any())
            {
                Directory.Delete(folder);
            }
        }
    }
}
