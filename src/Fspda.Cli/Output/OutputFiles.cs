namespace Fspda.Cli.Output;

/// <summary>Files that are written whole or not at all, and never over the input.</summary>
internal sealed class OutputFiles
{
    private readonly string?[] inputs;
    private readonly List<string> newFolders = [];
    private readonly List<PendingFile> files = [];

    /// <param name="inputs">The files that were read.</param>
    /// <param name="newFolder">A folder to create if it does not exist. Any other must.</param>
    public OutputFiles(string?[] inputs, string? newFolder)
    {
        this.inputs = inputs;
        AddFolder("figures", newFolder);
    }

    /// <summary>One more folder to create if it does not exist.</summary>
    public void AddFolder(string option, string? newFolder)
    {
        newFolders.AddRange(newFolder is null ? [] : [newFolder]);
        if (newFolder is "" || File.Exists(newFolder))
        {
            throw new OptionException(
                "cannot-write",
                $"{Phrase.Quote(newFolder)} is not a folder. Name a folder, new or existing.",
                new Place { File = newFolder, Option = option });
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

    /// <summary>Writes the files and prints a text, all or nothing.</summary>
    public void Write(Terminal terminal, string printed = "")
    {
        using var landing = new Landing(files);
        landing.Write(newFolders, () => terminal.Output.Write(printed), terminal.Interrupt);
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
        if (OperatingSystem.IsWindows() && !string.IsNullOrWhiteSpace(path) && RealPath.IsWindowsDevice(path))
        {
            return null;
        }

        if (OperatingSystem.IsWindows() && Path.GetFileName(path).IndexOfAny(Path.GetInvalidFileNameChars()) >= 0)
        {
            return "Windows allows none of < > : \" | ? * in a file's name. Choose another.";
        }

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
        newFolders.Exists(made => RealPath.Holds(folder, Path.Join(made, "any")));
}
