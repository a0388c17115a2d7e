using PuppeteerSharp;

namespace Fspda.Cli.Tests.Serving;

/// <summary>The page's main path in the system's Firefox.</summary>
public sealed class FirefoxTests
{
    [Fact]
    public async Task A_file_leads_to_the_commands_answer_which_a_reload_keeps()
    {
        using var folder = new ScratchFolder();
        using var server = new LocalServer();
        await using IBrowser firefox = await Puppeteer.LaunchAsync(new LaunchOptions
        {
            Browser = SupportedBrowser.Firefox,
            ExecutablePath = Programs.Require("firefox-esr", "firefox"),
            UserDataDir = Directory.CreateDirectory(folder["profile"]).FullName,
            Env = { ["TMPDIR"] = folder.Root, ["HOME"] = folder.Root },
            Timeout = (int)Chromium.Patience.TotalMilliseconds,

            // With no names and no proxy, the browser reaches nothing but this machine.
            ExtraPrefsFirefox = new() { ["network.dns.disabled"] = true, ["network.proxy.type"] = 0 },
        });
        BrowserTab tab = await BrowserTab.In(firefox);
        var visitor = new Visitor(tab);
        await tab.Open(server.Address.AbsoluteUri, 1280, 700);
        await visitor.See("#file-limit:not(:empty)");

        await visitor.Choose(TestFiles.Sample("regions.csv"));
        await visitor.Ask("once");
        await visitor.Treat("cote v");
        await visitor.Type("start", "2011");
        await visitor.Press("Get the answer");
        await visitor.See(".beside .highlights");
        string shown = await visitor.Text(".opening .highlights .value");
        await visitor.Reload();

        Assert.Equal(shown, await visitor.Text(".opening .highlights .value"));
        Outcome command = Outcome.Of(["fit", .. Outcome.Regions, "--method", "auto", "--report", "-"]);
        Assert.Contains($"<dd class=\"value\">{shown}</dd>", command.Output);
        Assert.Empty(tab.Complaints);
    }
}
