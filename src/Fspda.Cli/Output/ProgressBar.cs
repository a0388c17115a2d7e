using System.Collections.Concurrent;
using System.Diagnostics;
using Spectre.Console;

namespace Fspda.Cli.Output;

/// <summary>
/// A bar with the time left, on standard error. It appears once the work has proved slow, sooner if that has
/// reported progress, and is gone when the work ends. A package is sent lines of text, to show in its own way.
/// </summary>
internal static class ProgressBar
{
    private static readonly TimeSpan Patience = TimeSpan.FromMilliseconds(400);
    private static readonly TimeSpan Refresh = TimeSpan.FromMilliseconds(100);
    private static readonly TimeSpan LineInterval = TimeSpan.FromSeconds(1);

    public static T Around<T>(string label, Terminal terminal, bool quiet, RunOptions run, Func<RunOptions, T> work)
    {
        if (quiet || !(terminal.ShowsProgress || terminal.Client is not null))
        {
            return work(run);
        }

        // A notice that was written under the bar would be wiped out with it, so the bar makes way.
        var notices = new ConcurrentQueue<Warning>();
        Action<Warning>? notify = terminal.Client is null ? notices.Enqueue : run.Notify;
        var progress = new LatestProgress();
        Task<T> running = Task.Factory.StartNew(
            () => work(run with { Progress = progress, Notify = notify }),
            CancellationToken.None,
            TaskCreationOptions.LongRunning,
            TaskScheduler.Default);
        long start = Stopwatch.GetTimestamp();
        while (!Ends(running, terminal.Client is null ? Refresh : LineInterval))
        {
            TellNotices();
            if (terminal.Client is not null)
            {
                terminal.Tell("progress", Line(label, progress.Share, Stopwatch.GetElapsedTime(start)));
            }
            else if (Stopwatch.GetElapsedTime(start) > (progress.Share > 0 ? Patience : LineInterval))
            {
                Show(label, progress, () => Ends(running, Refresh) || !notices.IsEmpty);
            }
        }

        TellNotices();
        return running.GetAwaiter().GetResult();

        void TellNotices()
        {
            while (notices.TryDequeue(out Warning? notice))
            {
                run.Notify?.Invoke(notice);
            }
        }
    }

    /// <summary>Such as "Fitting: 40% after 1:05". Work that has reported no share shows only its time.</summary>
    public static string Line(string label, double share, TimeSpan spent) =>
        $"{label}: {(share > 0 ? $"{(int)(100 * share)}% after " : "")}{(int)spent.TotalMinutes}:{spent.Seconds:00}";

    private static bool Ends(Task running, TimeSpan within) => Task.WaitAny([running], within) == 0;

    private static void Show(string label, LatestProgress progress, Func<bool> isOver) => AnsiConsole
        .Create(
            new AnsiConsoleSettings
            {
                Out = new AnsiConsoleOutput(Console.Error),
                Interactive = InteractionSupport.Yes,
            })
        .Progress()
        .AutoClear(true)
        .Columns(
            new TaskDescriptionColumn(), new ProgressBarColumn(), new PercentageColumn(), new RemainingTimeColumn())
        .Start(bars =>
        {
            ProgressTask bar = bars.AddTask(label, maxValue: 1);
            do
            {
                bar.Value = Math.Max(bar.Value, progress.Share);
                bar.IsIndeterminate = bar.Value == 0;
            }
            while (!isOver());
        });
}
