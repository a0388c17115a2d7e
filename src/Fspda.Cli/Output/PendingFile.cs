namespace Fspda.Cli.Output;

/// <summary>A file that is first written under another name beside its place, and then moved in.</summary>
internal sealed class PendingFile(string path, byte[] content)
{
    private string? staged;

    public string Name => path;

    public void Stage()
    {
        // What exists and has no length may be a device or a pipe, which must be written to and not replaced.
        var target = new FileInfo(RealPath.Of(path));
        if (target.Exists ? target.Length > 0 : !File.Exists(path))
        {
            staged = Path.Join(target.DirectoryName, $".fspda-{Path.GetRandomFileName()}");
            File.WriteAllBytes(staged, content);
        }
    }

    public void Commit()
    {
        if (staged is null)
        {
            File.WriteAllBytes(path, content);
        }
        else
        {
            File.Move(staged, RealPath.Of(path), overwrite: true);
        }
    }

    public void Discard()
    {
        if (File.Exists(staged))
        {
            File.Delete(staged);
        }
    }
}
