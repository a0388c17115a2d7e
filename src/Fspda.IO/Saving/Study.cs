namespace Fspda.IO;

/// <summary>
/// An analysis as plain data: a command, its options by the names that the command line gives them, and where its data
/// is. It can be saved and run again. It never holds data, and never names an output.
/// </summary>
public sealed class Study
{
    private Dictionary<string, IReadOnlyList<string>> options = [];
    private Dictionary<string, Input> files = [];

    /// <summary>A study with no options yet.</summary>
    /// <param name="command">Such as <c>fit</c> or <c>staggered</c>.</param>
    /// <param name="data">The data's path; null if it will be given to <see cref="Run"/>.</param>
    public Study(string command, string? data = null)
    {
        ArgumentNullException.ThrowIfNull(command);
        Kind = OptionTable.Command(command) & Commands.Studies;
        Command = Kind != Commands.None ? command : throw new OptionException(
            "usage", $"a study's command is one such as fit or staggered, but found {Phrase.Quote(command)}.");
        Data = data;
    }

    /// <summary>The command's name.</summary>
    public string Command { get; }

    /// <summary>The data's path, from the working folder. Null if the data came from no file.</summary>
    public string? Data { get; internal set; }

    /// <summary>The SHA-256 checksum of the data that it was last run on, in hexadecimal.</summary>
    public string? Sha256 { get; internal set; }

    /// <summary>The version of fspda that it was last run by.</summary>
    public string? Version { get; internal set; }

    /// <summary>Each option that was given, with its values as text. A switch that is on has none.</summary>
    public IReadOnlyDictionary<string, IReadOnlyList<string>> Options => options.AsReadOnly();

    /// <summary>The headline figures of its last run; empty if it has had none.</summary>
    internal IReadOnlyList<Finding> Result { get; set; } = [];

    internal Commands Kind { get; }

    /// <summary>The options in the table's order, so that one study has one text.</summary>
    internal IEnumerable<Given> Given =>
        from row in OptionTable.Of(Kind)
        where options.ContainsKey(row.Name)
        select new Given(row, options[row.Name]) { Content = files.GetValueOrDefault(row.Name) };

    /// <summary>The study that asks what a request does.</summary>
    /// <exception cref="OptionException">The request holds something that no option can say.</exception>
    public static Study Of(Request request) =>
        Drafts.StudyOf(request ?? throw new ArgumentNullException(nameof(request)));

    /// <summary>Opens a saved study, or that in a result's JSON. Its paths are taken from its own folder.</summary>
    /// <exception cref="PanelException">The file cannot be read, or is no study that this version knows.</exception>
    public static Study Load(string path) => Load(Input.FromPath(path));

    /// <summary>The same from any input. Paths in a stream's study are taken from the working folder.</summary>
    public static Study Load(Input input) => StudyReader.Read(input ?? throw new ArgumentNullException(nameof(input)));

    /// <summary>The same study with an option set, such as <c>With("max-size", "3")</c>.</summary>
    /// <exception cref="OptionException">The command has no such option, or the values do not suit it.</exception>
    public Study With(string option, params IReadOnlyList<string> values)
    {
        ArgumentNullException.ThrowIfNull(values);
        Study changed = Copy();
        changed.options[option] = new Given(Row(option), values).Texts.AsReadOnly();
        changed.files.Remove(option);
        return changed;
    }

    /// <summary>The same study with the content of a file that an option names. Only its name is saved.</summary>
    public Study WithFile(string option, Input file)
    {
        ArgumentNullException.ThrowIfNull(file);
        Study changed = With(option, file.Name);
        changed.files[option] = file;
        return changed;
    }

    /// <summary>The same study with an option at its default.</summary>
    public Study Without(string option)
    {
        Study changed = Copy();
        changed.options.Remove(Row(option).Name);
        return changed;
    }

    /// <summary>The request that asks the same, of other data if that is given. A simulation has none.</summary>
    /// <exception cref="OptionException">The options do not make a question, or there is no data.</exception>
    public Request ToRequest(Input? data = null) => Drafts.RequestOf(this, data);

    /// <summary>Runs it. The result warns if the data or the version are not those of the last run.</summary>
    /// <param name="data">Data to use in place of the study's own.</param>
    /// <param name="run">Threads, progress and cancellation.</param>
    /// <param name="forReport">As <see cref="Request.ForReport"/>.</param>
    public Response Run(Input? data = null, RunOptions? run = null, bool forReport = false)
    {
        Response answer = Kind == Commands.Simulate
            ? new Response(Pda.Simulate(Drafts.SimulationOf(this, data), run), null)
            : (ToRequest(data) with { ForReport = forReport }).Run(run ?? new(), wantsChecksum: true);
        Study done = Copy();
        done.Data = data is null ? Data : data.IsFile || data.Name == Data ? data.Name : null;
        (done.Sha256, done.Version, done.Result) = (answer.InputSha256, Release.Version, Finding.Of(answer.Result));
        return new Response(answer.Result.WithWarnings(Changes.Warnings(this, done)), answer.InputSha256)
        {
            Placebos = answer.Placebos,
            Study = done,
        };
    }

    /// <summary>How a later run's data and headline result differ from those saved here; empty if they agree.</summary>
    public IReadOnlyList<string> Differences(Study later) =>
        [.. Changes.Between(this, later ?? throw new ArgumentNullException(nameof(later)))];

    /// <summary>The text of its file.</summary>
    /// <param name="folder">Where the file will be, since its paths start there. Else they stay as given.</param>
    public string ToJson(string? folder = null) => StudyWriter.Write(this, folder);

    /// <summary>Writes its file.</summary>
    /// <exception cref="OptionException">The path is that of its data.</exception>
    public void Save(string path)
    {
        string full = Path.GetFullPath(path);
        if (Data is not null && Path.GetFullPath(Data) == full)
        {
            throw new OptionException(
                "cannot-write", $"{Phrase.Quote(path)} is the study's data. Choose another name.");
        }

        string beside = $"{full}.{Path.GetRandomFileName()}";
        File.WriteAllText(beside, ToJson(Path.GetDirectoryName(full)));
        File.Move(beside, full, overwrite: true);
    }

    private Study Copy() => new(Command, Data)
    {
        options = new(options),
        files = new(files),
        Sha256 = Sha256,
        Version = Version,
        Result = Result,
    };

    private Setting Row(string option) => OptionTable.Find(Kind, option) is { IsSaved: true } row
        ? row
        : throw new OptionException(
            "usage", $"{Mention.Of(Mention.Harmless(option))} is no option of a {Command} study. Leave it out.");
}
