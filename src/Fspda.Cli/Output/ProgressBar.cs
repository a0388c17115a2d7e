using Spectre.Console;

namespace Fspda.Cli.Output;

/// <summary>A bar with the time left, on standard error, which is gone when the work ends.</summary>
internal static class ProgressBar
{
    public static T Around<T>(string label, Terminal terminal, bool quiet, RunOptions run, Func<RunOptions, T> work) =>
        terminal.ShowsProgress && !quiet ? Show(label, run, work) : work(run);

    private static T Show<T>(string label, RunOptions run, Func<RunOptions, T> work) => AnsiConsole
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
        .Start(bars => work(run with { Progress = new Bar(bars.AddTask(label, maxValue: 1)) }));

    private sealed class Bar(ProgressTask task) : IProgress<double>
    {
        public void Report(double value)
        {
            // Reports come from many threads, far more often than a screen can show.
            if (value >= task.Value + 0.002)
            {
                task.Value = value;
            }
        }
    }
}
