namespace Fspda.Cli.Output;

/// <summary>Files that are written whole or not at all, and never over the input.</summary>
internal sealed class OutputFiles
{
    private readonly string?[] inputs;
    private readonly string? newFolder;
    private readonly List<PendingFile> files = [];

    /// <param name="inputs">The files that were read.</param>
    /// <param name="newFolder">A folder to create if it does not exist. Any other must.</param>
    public OutputFiles(string?[] inputs, string? newFolder)
    {
        this.inputs = inputs;
        this.newFolder = newFolder;
        if (newFolder is "" || File.Exists(newFolder))
        {
            throw new OptionException(
                "cannot-write",
                $"{Phrase.Quote(newFolder)} is not a folder. Name a folder, new or existing.",
                new Place { File = newFolder, Option = "figures" });
        }
    }

    public void Add(string option, string path, byte[] content)
    {
        if (Obstacle(path) is string obstacle)
        {
            throw new OptionException(
                "cannot-write",
                $"{Mention.Of(option)} cannot write {Phrase.Quote(path)}: {obstacle}",
                new Place { File = path });
        }

        files.Add(new PendingFile(path, content));
    }

    /// <summary>Writes each beside its place under another name, and only then moves them all in.</summary>
    public void Write()
    {
        string? current = newFolder;
        try
        {
            if (newFolder is not null)
            {
                Directory.CreateDirectory(newFolder);
            }

            foreach (Action<PendingFile> step in (Action<PendingFile>[])[file => file.Stage(), file => file.Commit()])
            {
                foreach (PendingFile file in files)
                {
                    current = file.Name;
                    step(file);
                }
            }
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            string reason = failure is UnauthorizedAccessException ? "permission is denied." : failure.Message;
            throw new PanelException(
                "cannot-write",
                $"cannot write {Phrase.Quote(current ?? "")}: {reason} Choose another place.",
                new Place { File = current },
                failure);
        }
        finally
        {
            files.ForEach(file => file.Dispose());
        }
    }

    public void Announce(Terminal terminal)
    {
        if (files.Count > 0)
        {
            terminal.Tell("wrote", Phrase.List(files.Select(file => file.Name), most: 12));
        }
    }

    private string? Obstacle(string path)
    {
        if (Path.GetFileName(path).Length == 0 || Directory.Exists(path) || WillBeMade(path))
        {
            return "that is a folder. Give a file's name.";
        }

        if (Array.Exists(inputs, input => !string.IsNullOrEmpty(input) && RealPath.Same(path, input)))
        {
            return "that is the input, which is never overwritten. Choose another name.";
        }

        if (files.Exists(file => RealPath.Same(file.Name, path)))
        {
            return "another output goes there. Give each a file of its own.";
        }

        string folder = Path.GetDirectoryName(Path.GetFullPath(path)) ?? "";
        return Directory.Exists(folder) || WillBeMade(folder) ? null : "its folder does not exist. Create it first.";
    }

    private bool WillBeMade(string folder) =>
        newFolder is not null && RealPath.Holds(folder, Path.Join(newFolder, "any"));
}
