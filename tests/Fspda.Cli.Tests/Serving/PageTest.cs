using System.Text;

namespace Fspda.Cli.Tests.Serving;

/// <summary>A test of the page: its server, its tabs, and a folder in which to run the commands it shows.</summary>
public abstract class PageTest(Chromium chromium) : IClassFixture<Chromium>, IAsyncDisposable
{
    /// <summary>Shown once both methods have answered.</summary>
    protected const string Beside = ".beside .highlights";

    private readonly List<BrowserTab> tabs = [];

    protected static string Regions { get; } = TestFiles.Sample("regions.csv");

    private protected LocalServer Server { get; set; } = new();

    private protected Shell Shell { get; } = new();

    public async ValueTask DisposeAsync()
    {
        foreach (BrowserTab tab in tabs)
        {
            await tab.DisposeAsync();
        }

        Server.Dispose();
        Shell.Dispose();
        GC.SuppressFinalize(this);
    }

    private protected async Task<Visitor> Visit(int width = 1280)
    {
        BrowserTab tab = await chromium.NewTab();
        tabs.Add(tab);
        await tab.Open(Server.Address.AbsoluteUri, width, height: 700);
        var visitor = new Visitor(tab);
        await visitor.See("#file-limit:not(:empty)");
        return visitor;
    }

    /// <summary>A command line's words after "fspda", as a shell splits them.</summary>
    private protected string[] Words(string line) =>
        Shell.Print("bash", "-c", $"fspda() {{ printf '%s\\0' \"$@\"; }}; {line}").Split('\0')[..^1];

    /// <summary>Runs a shown command in this process, which is much quicker, with its files in the folder.</summary>
    private protected Outcome Run(string line, string file, params string[] more)
    {
        string[] words = Words(line);
        Assert.Equal(Path.GetFileName(file), words[1]);
        IEnumerable<string> options = words[2..]
            .Select(word => Path.GetExtension(word) is ".html" or ".csv" or ".json" ? Shell.Folder[word] : word);
        return Outcome.Of([words[0], file, .. options, .. more]);
    }

    /// <summary>Asserts that the page's JSON is the shown command's, to the last digit, and gives it.</summary>
    private protected async Task<string> SameAsCommand(Visitor visitor, string file, string kind)
    {
        string line = await visitor.Command(kind);
        string json = Encoding.UTF8.GetString(await visitor.Save("json", $"{(kind == "fit" ? "report" : kind)}.json"));
        Outcome command = Run(line, file, "--json");
        Assert.True(command.Code == 0, $"{line}\n{command.Errors}");
        Assert.Equal(command.Output.Replace(file, Path.GetFileName(file)).Replace($"{Shell.Folder.Root}/", ""), json);
        return json;
    }

    /// <summary>Presses "Save this study", and gives the file's path.</summary>
    private protected async Task<string> SavedStudy(Visitor visitor) =>
        Shell.Folder.Write("study.json", Encoding.UTF8.GetString(await visitor.Save("study", "study.json")));

    /// <summary>Asserts that nothing was thrown or blocked, and that nothing was asked of any other address.</summary>
    private protected void IsQuiet(Visitor visitor)
    {
        Assert.Empty(visitor.Tab.Complaints);
        Assert.All(
            visitor.Tab.Requests.Where(address => !address.StartsWith("data:", StringComparison.Ordinal)),
            address => Assert.StartsWith(Server.Address.AbsoluteUri, address));
    }
}
