using System.Diagnostics.CodeAnalysis;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using Fspda.Cli.Output;
using Microsoft.AspNetCore.Http;

namespace Fspda.Cli.Serving;

/// <summary>
/// Takes in work within the limits, and answers in lines of JSON: <c>progress</c> while it runs, and then one
/// <c>reply</c> or <c>error</c>. Work lasts only as long as its request, so a closed tab cancels it.
/// </summary>
[SuppressMessage("Design", "CA1001", Justification = "A semaphore whose wait handle is never asked for owns nothing.")]
internal sealed class Desk(PageLimits limits, Terminal terminal)
{
    private static readonly TimeSpan Refresh = TimeSpan.FromMilliseconds(200);

    /// <summary>Long enough for work that was just cancelled to give up its place.</summary>
    private static readonly TimeSpan Patience = TimeSpan.FromMilliseconds(750);

    /// <summary>A reply is parsed and never shown, so its markup need not be escaped a second time.</summary>
    private static readonly JsonWriterOptions Compact = new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    private readonly SemaphoreSlim places = new(limits.Jobs);

    public int JobsInHand => limits.Jobs - places.CurrentCount;

    public async Task Serve(HttpContext context, Func<Submission, RunOptions, JsonObject> job)
    {
        context.Response.ContentType = "application/x-ndjson";
        if (context.Request.ContentLength is not long length)
        {
            await Refuse(context, StatusCodes.Status411LengthRequired, Submission.Malformed());
        }
        else if (length > (long)limits.FileBytes + limits.OptionBytes)
        {
            await Refuse(context, StatusCodes.Status413PayloadTooLarge, limits.FileTooLarge());
        }
        else if (!await places.WaitAsync(Patience, context.RequestAborted))
        {
            await Refuse(context, StatusCodes.Status429TooManyRequests, limits.Busy());
        }
        else
        {
            try
            {
                byte[] body = new byte[length];
                await context.Request.Body.ReadExactlyAsync(body, context.RequestAborted);
                await Work(context, run => job(Submission.Parse(body, limits), run));
            }
            finally
            {
                places.Release();
            }
        }
    }

    private static Task Refuse(HttpContext context, int status, IDiagnostic reason)
    {
        context.Response.StatusCode = status;
        return Send(context, new JsonObject { ["error"] = Notices.Of(reason) });
    }

    /// <summary>Kestrel drops what is written to a closed connection, so a tab that has gone is no fault.</summary>
    private static async Task Send(HttpContext context, JsonObject line)
    {
        using (var writer = new Utf8JsonWriter(context.Response.BodyWriter, Compact))
        {
            line.WriteTo(writer);
        }

        await context.Response.WriteAsync("\n");
    }

    /// <summary>Returns only when the work has stopped, so that cancelled work counts until it does.</summary>
    private async Task Work(HttpContext context, Func<RunOptions, JsonObject> work)
    {
        var progress = new LatestProgress();
        var run = new RunOptions { Progress = progress, Cancellation = context.RequestAborted };
        Task<JsonObject> running = Task.Factory.StartNew(
            () => Outcome(work, run), CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        while (await Task.WhenAny(running, Task.Delay(Refresh)) != running)
        {
            await Send(context, new JsonObject { ["progress"] = progress.Share });
        }

        await Send(context, await running);
    }

    private JsonObject Outcome(Func<RunOptions, JsonObject> work, RunOptions run)
    {
        try
        {
            return new JsonObject { ["reply"] = work(run) };
        }
        catch (Exception failure)
        {
            (IDiagnostic error, int exitCode) = App.Explain(failure);
            JsonObject notice = Notices.Of(error);
            if (exitCode == ExitCodes.Bug)
            {
                notice["trace"] = failure.ToString();
                terminal.Tell("bug", failure.Message);
            }

            return new JsonObject { ["error"] = notice };
        }
    }
}
