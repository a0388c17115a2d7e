using PuppeteerSharp;

namespace Fspda.Cli.Tests;

/// <summary>The system's Chromium, headless. It is slow to start, so a test class shares one as its fixture.</summary>
public sealed class Chromium : IAsyncDisposable
{
    // Only so that a browser that hangs fails the test and does not stall the run.
    internal static readonly TimeSpan Patience = TimeSpan.FromMinutes(2);

    // The browser calls nobody of its own accord, and a page reaches nothing but this machine.
    // PuppeteerSharp joins these into one command line, so a value with spaces needs quotes.
    private static readonly string[] Flags =
    [
        "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking",
        "--disable-component-update", "--disable-sync", "--no-proxy-server",
        "--host-resolver-rules=\"MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE 127.0.0.1\"",
    ];

    private readonly ScratchFolder folder = new();
    private IBrowser browser;

    public async ValueTask DisposeAsync()
    {
        if (browser is not null)
        {
            await browser.DisposeAsync();
        }

        folder.Dispose();
    }

    /// <summary>A tab that shares no storage or downloads with others. Skips the test if there is no browser.</summary>
    internal async Task<BrowserTab> NewTab()
    {
        browser ??= await Start();
        return await BrowserTab.In(browser, Directory.CreateDirectory(folder[Path.GetRandomFileName()]).FullName);
    }

    private Task<IBrowser> Start()
    {
        // Chromium refuses to start as root with its sandbox on.
        bool isRoot = OperatingSystem.IsLinux() && Environment.IsPrivilegedProcess;
        return Puppeteer.LaunchAsync(new LaunchOptions
        {
            ExecutablePath = Programs.Require("chromium", "chromium-browser", "google-chrome"),
            Args = isRoot ? [.. Flags, "--no-sandbox"] : Flags,
            UserDataDir = folder["profile"],
            Env = { ["TMPDIR"] = folder.Root },
            Timeout = (int)Patience.TotalMilliseconds,
        });
    }
}
