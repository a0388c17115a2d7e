using Spectre.Console;

namespace Fspda.Cli.Output;

/// <summary>
/// A bar with the time left, on standard error. It appears once the work has proved slow and has reported progress,
/// and is gone when the work ends.
/// </summary>
internal static class ProgressBar
{
    private static readonly TimeSpan Patience = TimeSpan.FromMilliseconds(400);
    private static readonly TimeSpan Refresh = TimeSpan.FromMilliseconds(100);

    public static T Around<T>(string label, Terminal terminal, bool quiet, RunOptions run, Func<RunOptions, T> work)
    {
        if (!terminal.ShowsProgress || quiet)
        {
            return work(run);
        }

        var progress = new LatestProgress();
        Task<T> running = Task.Factory.StartNew(
            () => work(run with { Progress = progress }),
            CancellationToken.None,
            TaskCreationOptions.LongRunning,
            TaskScheduler.Default);
        while (!Ends(running, Patience))
        {
            if (progress.Share > 0)
            {
                Show(label, running, progress);
            }
        }

        return running.GetAwaiter().GetResult();
    }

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
