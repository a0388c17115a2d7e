using System.Collections.Concurrent;
using PuppeteerSharp;

namespace Fspda.Cli.Tests;

/// <summary>One test's page in <see cref="Chromium"/>, and a record of what the page did.</summary>
internal sealed class BrowserTab : IAsyncDisposable
{
    private readonly string downloads;

    private BrowserTab(IPage page, string downloads)
    {
        Page = page;
        this.downloads = downloads;
        page.DefaultTimeout = (int)Chromium.Patience.TotalMilliseconds;
        page.Request += (_, asked) => Requests.Enqueue(asked.Request.Url);
        page.Console += (_, logged) => Complaints.Enqueue(logged.Message.Text);
        page.PageError += (_, thrown) => Complaints.Enqueue(thrown.Message);
        page.Dialog += (sender, opened) =>
        {
            Complaints.Enqueue($"A dialog: {opened.Dialog.Message}");
            _ = opened.Dialog.Dismiss();
        };
    }

    public IPage Page { get; }

    /// <summary>The addresses that the page has asked for.</summary>
    public ConcurrentQueue<string> Requests { get; } = [];

    /// <summary>Whatever the page has logged or thrown, and any dialog that it has opened.</summary>
    public ConcurrentQueue<string> Complaints { get; } = [];

    public static async Task<BrowserTab> In(IBrowser browser, string downloads)
    {
        var saving = new DownloadBehavior { Policy = DownloadPolicy.Allow, DownloadPath = downloads };
        IBrowserContext context = await browser.CreateBrowserContextAsync(new() { DownloadBehavior = saving });
        return new BrowserTab(await context.NewPageAsync(), downloads);
    }

    /// <summary>Loads a file's path or an address.</summary>
    public async Task Open(string address, int width, int height = 2000)
    {
        await Page.SetViewportAsync(new ViewPortOptions { Width = width, Height = height });
        await Page.GoToAsync(new Uri(address).AbsoluteUri);
    }

    public Task<T> Evaluate<T>(string expression) => Page.EvaluateExpressionAsync<T>(expression);

    public async Task Upload(string selector, params string[] paths) =>
        await (await Page.WaitForSelectorAsync(selector)).UploadFileAsync(paths);

    /// <summary>Clicks, and gives the content of the file that the page then saves under this name.</summary>
    public async Task<byte[]> Download(string selector, string name)
    {
        string path = Path.Combine(downloads, name);
        File.Delete(path);
        await Page.ClickAsync(selector);

        // A download has another name until it is whole.
        using var patience = new CancellationTokenSource(Chromium.Patience);
        while (!File.Exists(path) || Directory.EnumerateFiles(downloads, "*.crdownload").Any())
        {
            await Task.Delay(20, patience.Token);
        }

        return await File.ReadAllBytesAsync(path, patience.Token);
    }

    public async ValueTask DisposeAsync() => await Page.BrowserContext.CloseAsync();
}
