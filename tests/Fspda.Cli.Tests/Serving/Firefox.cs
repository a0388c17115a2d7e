using System.Diagnostics;
using System.Net.WebSockets;
using System.Text.Json;

namespace Fspda.Cli.Tests.Serving;

/// <summary>
/// One tab of the system's Firefox, headless. It speaks WebDriver BiDi itself, since PuppeteerSharp does so only with
/// the very version of a library that not every feed has.
/// </summary>
internal sealed class Firefox : IDisposable
{
    /// <summary>The key's code in WebDriver.</summary>
    public const char Enter = '\uE007';

    private const string Greeting = "WebDriver BiDi listening on ";

    // With no names and no proxy, the browser reaches nothing but this machine.
    private const string Preferences = """
        user_pref("network.dns.disabled", true);
        user_pref("network.proxy.type", 0);
        """;

    private readonly string program = Programs.Require("firefox-esr", "firefox");
    private readonly ScratchFolder folder = new();
    private readonly ClientWebSocket socket = new() { Options = { Proxy = null } };
    private Process process;
    private string context;
    private int commands;

    /// <summary>Whatever the page has logged or thrown.</summary>
    public List<string> Complaints { get; } = [];

    public async Task Open(Uri address)
    {
        folder.Write("user.js", Preferences);
        string[] words = ["--headless", "--no-remote", "--profile", folder.Root, "--remote-debugging-port", "0"];
        process = Process.Start(new ProcessStartInfo(program, words)
        {
            RedirectStandardError = true,
            RedirectStandardOutput = true,
            Environment = { ["TMPDIR"] = folder.Root, ["HOME"] = folder.Root },
        });
        var greeting = new TaskCompletionSource<string>(TaskCreationOptions.RunContinuationsAsynchronously);
        process.ErrorDataReceived += (_, line) =>
            _ = line.Data?.StartsWith(Greeting, StringComparison.Ordinal) == true && greeting.TrySetResult(line.Data);
        process.BeginErrorReadLine();
        process.BeginOutputReadLine();

        string endpoint = (await greeting.Task.WaitAsync(Chromium.Patience))[Greeting.Length..];
        await socket.ConnectAsync(new Uri($"{endpoint}/session"), CancellationToken.None);
        await Send("session.new", new { capabilities = new { } });
        context = (await Send("browsingContext.create", new { type = "tab" })).GetProperty("context").GetString();
        await Send("session.subscribe", new { events = (string[])["log.entryAdded"], contexts = (string[])[context] });
        await Send("browsingContext.navigate", new { context, url = address, wait = "complete" });
    }

    public Task Reload() => Send("browsingContext.reload", new { context, wait = "complete" });

    public async Task<string> Text(string selector) =>
        (await AtRest(selector, "part.textContent")).GetProperty("value").GetString();

    public async Task Upload(string selector, string path) =>
        await Send("input.setFiles", new { context, element = await Find(selector), files = (string[])[path] });

    public async Task Click(string selector)
    {
        var origin = new { type = "element", element = await Find(selector) };
        await Perform(
            "pointer",
            new { type = "pointerMove", x = 0, y = 0, origin },
            new { type = "pointerDown", button = 0 },
            new { type = "pointerUp", button = 0 });
    }

    public async Task Type(string selector, string text)
    {
        await Click(selector);
        await Perform(
            "key", [.. from value in text from type in (string[])["keyDown", "keyUp"] select new { type, value }]);
    }

    public void Dispose()
    {
        socket.Dispose();
        process?.Kill(entireProcessTree: true);
        process?.WaitForExit();
        process?.Dispose();
        folder.Dispose();
    }

    private Task<JsonElement> Perform(string type, params object[] actions) =>
        Send("input.performActions", new { context, actions = new[] { new { type, id = type, actions } } });

    private async Task<object> Find(string selector) =>
        new { sharedId = (await AtRest(selector, "part")).GetProperty("sharedId").GetString() };

    /// <summary>An expression of <c>part</c>, once that is there, in view, and the page awaits no reply.</summary>
    private async Task<JsonElement> AtRest(string selector, string value)
    {
        string expression = $$"""
            (async () => {
              const find = () => document.querySelector({{JsonSerializer.Serialize(selector)}});
              while (!(find() && {{Visitor.IsAtRest}})) {
                await new Promise(resolve => setTimeout(resolve, 20));
              }
              const part = find();
              part.scrollIntoView({ block: "center" });
              return {{value}};
            })()
            """;
        var script = new { expression, target = new { context }, awaitPromise = true };
        return (await Send("script.evaluate", script)).GetProperty("result");
    }

    private async Task<JsonElement> Send(string method, object parameters)
    {
        using var patience = new CancellationTokenSource(Chromium.Patience);
        byte[] command = JsonSerializer.SerializeToUtf8Bytes(new { id = ++commands, method, @params = parameters });
        await socket.SendAsync(command, WebSocketMessageType.Text, endOfMessage: true, patience.Token);
        while (true)
        {
            using Stream bytes = WebSocketStream.CreateReadableMessageStream(socket);
            using JsonDocument received = await JsonDocument.ParseAsync(bytes, default, patience.Token);
            JsonElement message = received.RootElement.Clone();
            if (message.TryGetProperty("id", out _))
            {
                Assert.True(message.TryGetProperty("result", out JsonElement result), $"{method}: {message}");
                return result;
            }

            Complaints.Add(message.GetProperty("params").GetProperty("text").GetString());
        }
    }
}
