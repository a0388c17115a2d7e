namespace Fspda.Cli.Output;

/// <summary>A file that is first written under another name beside its place, and then moved in.</summary>
internal sealed class PendingFile(string path, byte[] content) : IDisposable
{
    private FileStream? stream;
    private string? staged;

    public string Name => path;

    public void Stage()
    {
        stream = OpenStream();
        if (stream is not null)
        {
            return;
        }

        string target = RealPath.Of(path);
        staged = Path.Join(Path.GetDirectoryName(target), $".fspda-{Path.GetRandomFileName()}");
        using FileStream file = File.Create(staged);
        if (File.Exists(target) && !OperatingSystem.IsWindows())
        {
            File.SetUnixFileMode(file.SafeFileHandle, File.GetUnixFileMode(target));
        }

        file.Write(content);
    }

    public void Commit()
    {
        if (staged is null)
        {
            stream?.Write(content);
        }
        else
        {
            File.Move(staged, RealPath.Of(path), overwrite: true);
        }
    }

    /// <summary>Removes whatever was staged and not moved in.</summary>
    public void Dispose()
    {
        stream?.Dispose();
        if (File.Exists(staged))
        {
            File.Delete(staged);
        }
    }

    /// <summary>
    /// A device, a descriptor or a named pipe must be written to, and not replaced. Null for other files.
    /// </summary>
    private FileStream? OpenStream()
    {
        var target = new FileInfo(RealPath.Of(path));
        bool inDevices = Array.Exists(
            [Path.GetFullPath(path), target.FullName],
            name => Path.GetDirectoryName(name) is "/dev" or "/dev/fd" or "/dev/pts" or "/proc/self/fd");
        if (!inDevices && target is not { Exists: true, Length: 0 })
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
