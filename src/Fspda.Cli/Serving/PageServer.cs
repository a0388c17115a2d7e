using System.Net;
using System.Net.Sockets;
using Microsoft.AspNetCore.Hosting.Server;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.Server.Kestrel.Core;
using Microsoft.AspNetCore.Server.Kestrel.Transport.Sockets;
using Microsoft.Extensions.Logging.Abstractions;
using static Microsoft.Extensions.Options.Options;

namespace Fspda.Cli.Serving;

/// <summary>
/// Kestrel on 127.0.0.1. It runs without ASP.NET Core's host, so no settings file or environment variable can move it
/// to another address, and nothing is logged or stored.
/// </summary>
internal sealed class PageServer : IHttpApplication<HttpContext>, IDisposable
{
    private readonly Gate gate = new();
    private readonly PageLimits limits;
    private readonly Assets assets;
    private readonly KestrelServer kestrel;

    /// <summary>Starts to listen. Port 0 picks a free one.</summary>
    public PageServer(int port, PageLimits limits, Terminal terminal)
    {
        this.limits = limits;
        assets = new Assets(limits);
        Desk = new Desk(limits, terminal);

        // Analyses fill the thread pool, which would otherwise take seconds to find a thread for another tab.
        ThreadPool.GetMinThreads(out int workers, out int completions);
        ThreadPool.SetMinThreads(Math.Max(workers, (limits.Jobs + 2) * Environment.ProcessorCount), completions);

        // The desk checks a body's stated length itself, so that its refusal can say what to do.
        var settings = new KestrelServerOptions { AddServerHeader = false, Limits = { MaxRequestBodySize = null } };
        ListenOptions? listener = null;
        settings.Listen(IPAddress.Loopback, port, bound => listener = bound);
        var sockets = new SocketTransportFactory(Create(new SocketTransportOptions()), NullLoggerFactory.Instance);
        kestrel = new KestrelServer(Create(settings), sockets, NullLoggerFactory.Instance);
        try
        {
            kestrel.StartAsync(this, CancellationToken.None).GetAwaiter().GetResult();
        }
        catch (Exception failure) when (failure is IOException or SocketException)
        {
            throw new PanelException(
                "cannot-listen",
                $"port {port} is in use, or closed to you. Give another, or {Mention.Remedy("port", "0")} for any "
                + "free one.",
                new Place { Option = "port" },
                failure);
        }

        Address = $"http://{listener!.IPEndPoint}{gate.Root}/";
    }

    /// <summary>The page's address, with its token.</summary>
    public string Address { get; }

    public Desk Desk { get; }

    /// <summary>Closes every connection at once, which cancels the work in hand.</summary>
    public void Dispose() => kestrel.Dispose();

    public HttpContext CreateContext(IFeatureCollection contextFeatures) => new DefaultHttpContext(contextFeatures);

    public void DisposeContext(HttpContext context, Exception? exception)
    {
    }

    public Task ProcessRequestAsync(HttpContext context) => (context.Request.Method, gate.Admit(context)) switch
    {
        (_, null) => Refuse(
            context, StatusCodes.Status403Forbidden, "Open the whole address that `fspda serve` printed this time."),
        (_, "") => Redirect(context),
        ("POST", "/read") => Desk.Serve(context, (submission, run) => ReadingReply.To(submission, limits, run)),
        ("POST", "/locate") => Desk.Serve(context, TimelineReply.To),
        ("POST", "/study") => Desk.Serve(context, (submission, _) => StudyReply.To(submission)),
        ("POST", "/answer") => Desk.Serve(context, AnswerReply.To),
        ("POST", "/paint") => Desk.Serve(context, PaintReply.To),
        ("GET", string path) when assets.Find(path) is Asset asset => Send(context, asset),
        _ => Refuse(context, StatusCodes.Status404NotFound, "There is no such page."),
    };

    private static Task Send(HttpContext context, Asset asset)
    {
        context.Response.ContentType = asset.MediaType;
        context.Response.ContentLength = asset.Content.Length;
        return context.Response.Body.WriteAsync(asset.Content).AsTask();
    }

    private static Task Refuse(HttpContext context, int status, string reason)
    {
        context.Response.StatusCode = status;
        context.Response.ContentType = "text/plain; charset=utf-8";
        return context.Response.WriteAsync(reason + "\n");
    }

    /// <summary>The page's links are relative, so they keep the token only if its address ends in a slash.</summary>
    private Task Redirect(HttpContext context)
    {
        context.Response.Redirect($"{gate.Root}/");
        return Task.CompletedTask;
    }
}
