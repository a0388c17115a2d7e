using System.Diagnostics;
using Spectre.Console;

namespace Fspda.Cli.Output;

/// <summary>
/// A bar with the time left, on standard error. It appears once the work has proved slow and has reported progress,
/// and is gone when the work ends. A package is sent lines of text, to show in its own way.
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

        var progress = new LatestProgress();
        Task<T> running = Task.Factory.StartNew(
            () => work(run with { Progress = progress }),
            CancellationToken.None,
            TaskCreationOptions.LongRunning,
            TaskScheduler.Default);
        long start = Stopwatch.GetTimestamp();
        while (!Ends(running, terminal.Client is null ? Patience : LineInterval))
        {
            if (terminal.Client is not null)
            {
                terminal.Tell("progress", Line(label, progress.Share, Stopwatch.GetElapsedTime(start)));
            }
            else if (progress.Share > 0)
            {
                Show(label, running, progress);
            }
        }

        return running.GetAwaiter().GetResult();
    }

    /// <summary>Such as "Fitting: 40% after 1:05". Work that has reported no share shows only its time.</summary>
    public static string Line(string label, double share, TimeSpan spent) =>
        $"{label}: {(share > 0 ? $"{(int)(100 * share)}% after " : "")}{(int)spent.TotalMinutes}:{spent.Seconds:00}";

    private static bool Ends(Task running, TimeSpan within) => Task.WaitAny([running], within) == 0;

    private static void Show(string label, Task running, LatestProgress progress) => AnsiConsole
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
            }
            while (!Ends(running, Refresh));
        });
}
