namespace Fspda.Cli.Tests.Serving;

/// <summary>The page's main path in the system's Firefox.</summary>
public sealed class FirefoxTests
{
    [Fact]
    public async Task A_file_leads_to_the_commands_answer_which_a_reload_keeps()
    {
        const string Effect = ".opening .highlights .value";
        using var firefox = new Firefox();
        using var server = new LocalServer();
        await firefox.Open(server.Address);
        await firefox.Text("#file-limit:not(:empty)");

        await firefox.Upload("#upload", TestFiles.Sample("regions.csv"));
        await firefox.Click("#reading .primary");
        await firefox.Click("[name=question][value=once]");
        await firefox.Type(Visitor.Field("treated", "input"), $"cote v{Firefox.Enter}");
        await firefox.Type(Visitor.Field("start", "input"), "2011");
        await firefox.Click("#question .primary");
        string shown = await firefox.Text(Effect);
        await firefox.Text("[data-kept=yes] .beside .highlights");
        await firefox.Reload();

        Assert.Equal(shown, await firefox.Text(Effect));
        Outcome command = Outcome.Of(["fit", .. Outcome.Regions, "--method", "auto", "--report", "-"]);
        Assert.Contains($"<dd class=\"value\">{shown}</dd>", command.Output);
        Assert.Empty(firefox.Complaints);
    }
}
