namespace Fspda.Cli.Output;

/// <summary>A file that is first written under another name beside its place, and then moved in.</summary>
internal sealed class PendingFile(string path, byte[] content) : IDisposable
{
    private FileStream? stream;
    private string target = "";
    private string? staged;

    /// <summary>Where the file that was replaced is kept, until all the others are in.</summary>
    private string? replaced;

    private bool isIn;

    public string Name => path;

    /// <summary>This waits for the reader of a named pipe.</summary>
    public void Open() => stream = OpenStream();

    public void Stage()
    {
        if (stream is not null)
        {
            return;
        }

        target = RealPath.Of(path);
        if (OperatingSystem.IsWindows() && File.Exists(target))
        {
            // Windows replaces no file that is held open. That is better found before anything is printed.
            File.OpenHandle(target, FileMode.Open, FileAccess.Write, FileShare.ReadWrite | FileShare.Delete).Dispose();
        }

        staged = Beside();
        using var file = new FileStream(staged, FileMode.CreateNew, FileAccess.Write, FileShare.None, bufferSize: 0);
        if (File.Exists(target) && !OperatingSystem.IsWindows())
        {
            File.SetUnixFileMode(file.SafeFileHandle, File.GetUnixFileMode(target));
        }

        file.Write(content);
    }

    /// <summary>Writes to a device or a pipe, which has nothing staged.</summary>
    public void Send() => stream?.Write(content);

    public void MoveIn()
    {
        if (staged is null)
        {
            return;
        }

        if (File.Exists(target))
        {
            replaced = Beside();
            File.Replace(staged, target, replaced);
        }
        else
        {
            File.Move(staged, target);
        }

        isIn = true;
    }

    /// <summary>Removes what lies beside the file, and if asked puts back what was there before.</summary>
    public void Clear(bool undo)
    {
        // A replacement that fails half way has moved the old file aside already.
        if (undo && File.Exists(replaced))
        {
            File.Move(replaced, target, overwrite: true);
        }

        foreach (string? left in (string?[])[staged, replaced, undo && isIn && replaced is null ? target : null])
        {
            if (File.Exists(left))
            {
                File.Delete(left);
            }
        }
    }

    public void Dispose() => stream?.Dispose();

    private string Beside() => Path.Join(Path.GetDirectoryName(target), $".fspda-{Path.GetRandomFileName()}");

    /// <summary>
    /// A device, a descriptor or a named pipe must be written to, and not replaced. Null for other files.
    /// </summary>
    private FileStream? OpenStream()
    {
        if (RealPath.IsWindowsDevice(path))
        {
            return new FileStream(path, FileMode.Open, FileAccess.Write, FileShare.ReadWrite, bufferSize: 0);
        }

        var real = new FileInfo(RealPath.Of(path));
        bool inDevices = Array.Exists(
            [Path.GetFullPath(path), real.FullName],
            name => Path.GetDirectoryName(name) is "/dev" or "/dev/fd" or "/dev/pts" or "/proc/self/fd");
        if (!inDevices && real is not { Exists: true, Length: 0 })
        {
            return null;
        }

        // .NET does not give a file's type, but one cannot seek in a pipe.
        var opened = new FileStream(path, FileMode.Append, FileAccess.Write, FileShare.ReadWrite, bufferSize: 0);
        if (inDevices || !opened.CanSeek)
        {
            return opened;
        }

        opened.Dispose();
        return null;
    }
}
