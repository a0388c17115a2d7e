using System.Diagnostics;
using System.Net.WebSockets;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Fspda.Cli.Tests;

/// <summary>A headless Chromium of the test's own, driven over the DevTools protocol.</summary>
internal sealed class Chromium : IDisposable
{
    private static readonly string[] Flags =
    [
        "--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking",
        "--disable-component-update", "--disable-sync", "--disable-dev-shm-usage", "--remote-debugging-port=0",
        "--host-resolver-rules=MAP * ~NOTFOUND",
    ];

    // Only so that a browser that hangs fails the test and does not stall the run.
    private readonly CancellationTokenSource patience = new(TimeSpan.FromMinutes(3));
    private readonly ScratchFolder profile = new();
    private readonly ClientWebSocket socket = new();
    private readonly List<JsonNode> events = [];
    private readonly Process process;
    private string session;
    private int lastId;

    private Chromium(string program)
    {
        var start = new ProcessStartInfo(program, [.. Flags, $"--user-data-dir={profile.Root}"])
        {
            RedirectStandardError = true,
            Environment = { ["TMPDIR"] = profile.Root },
        };

        // Chromium refuses to start as root with its sandbox on.
        if (OperatingSystem.IsLinux() && Environment.IsPrivilegedProcess)
        {
            start.ArgumentList.Add("--no-sandbox");
        }

        process = Process.Start(start);
    }

    /// <summary>The addresses that pages have asked for.</summary>
    public IEnumerable<string> Requests => Events("Network.requestWillBeSent").Select(e => (string)e["request"]["url"]);

    /// <summary>Whatever pages have logged or thrown, and any dialog that they have opened.</summary>
    public IEnumerable<string> Complaints => Events(
        "Log.entryAdded", "Runtime.consoleAPICalled", "Runtime.exceptionThrown", "Page.javascriptDialogOpening")
        .Select(e => e.ToJsonString());

    /// <summary>Skips the test if there is no browser.</summary>
    public static async Task<Chromium> Start()
    {
        var browser = new Chromium(Programs.Require("chromium", "chromium-browser", "google-chrome"));
        try
        {
            await browser.Connect();
            return browser;
        }
        catch
        {
            browser.Dispose();
            throw;
        }
    }

    /// <summary>Moves to a fresh tab, and forgets what earlier ones did.</summary>
    public async Task NewTab()
    {
        session = null;
        JsonNode tab = await Send("Target.createTarget", new { url = "about:blank" });
        JsonNode link = await Send("Target.attachToTarget", new { targetId = (string)tab["targetId"], flatten = true });
        session = (string)link["sessionId"];
        foreach (string domain in new[] { "Page", "Runtime", "Log", "Network" })
        {
            await Send(domain + ".enable");
        }

        await Send("Emulation.setFocusEmulationEnabled", new { enabled = true });
        events.Clear();
    }

    public async Task Open(string path, int width)
    {
        var screen = new { width, height = 2000, deviceScaleFactor = 1, mobile = false };
        await Send("Emulation.setDeviceMetricsOverride", screen);
        int loads = Events("Page.loadEventFired").Count();
        await Send("Page.navigate", new { url = new Uri(path).AbsoluteUri });
        while (Events("Page.loadEventFired").Count() == loads)
        {
            await Receive();
        }
    }

    public async Task<T> Evaluate<T>(string expression)
    {
        JsonNode result = await Send("Runtime.evaluate", new { expression, returnByValue = true });
        Assert.Null(result["exceptionDetails"]);
        return result["result"]["value"].Deserialize<T>();
    }

    public async Task<JsonNode> Send(string method, object parameters = null)
    {
        var message = new JsonObject
        {
            ["id"] = ++lastId,
            ["method"] = method,
            ["params"] = JsonSerializer.SerializeToNode(parameters ?? new { }),
        };
        if (session is not null)
        {
            message["sessionId"] = session;
        }

        byte[] bytes = JsonSerializer.SerializeToUtf8Bytes(message);
        await socket.SendAsync(bytes, WebSocketMessageType.Text, endOfMessage: true, patience.Token);
        JsonNode reply;
        do
        {
            reply = await Receive();
        }
        while ((int?)reply["id"] != lastId);

        Assert.Null(reply["error"]);
        return reply["result"];
    }

    public void Dispose()
    {
        socket.Dispose();
        process.Kill(entireProcessTree: true);
        process.WaitForExit();
        process.Dispose();
        patience.Dispose();
        profile.Dispose();
    }

    private async Task Connect()
    {
        const string Announcement = "DevTools listening on ";
        string log = "";
        string line;
        do
        {
            line = await process.StandardError.ReadLineAsync(patience.Token);
            log += line + "\n";
            Assert.True(line is not null, "Chromium did not start:\n" + log);
        }
        while (!line.StartsWith(Announcement, StringComparison.Ordinal));

        // A full pipe would block the browser.
        _ = process.StandardError.BaseStream.CopyToAsync(Stream.Null);
        socket.Options.Proxy = null;
        await socket.ConnectAsync(new Uri(line[Announcement.Length..]), patience.Token);
    }

    private async Task<JsonNode> Receive()
    {
        using var bytes = new MemoryStream();
        byte[] buffer = new byte[1 << 16];
        WebSocketReceiveResult part;
        do
        {
            part = await socket.ReceiveAsync(buffer, patience.Token);
            bytes.Write(buffer, 0, part.Count);
        }
        while (!part.EndOfMessage);

        JsonNode message = JsonNode.Parse(bytes.ToArray());
        events.Add(message);
        return message;
    }

    private IEnumerable<JsonNode> Events(params string[] methods) =>
        events.Where(message => methods.Contains((string)message["method"])).Select(message => message["params"]);
}
