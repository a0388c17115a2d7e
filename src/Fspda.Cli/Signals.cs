using System.Runtime.InteropServices;
using Fspda.Cli.Output;

namespace Fspda.Cli;

/// <summary>Turns the signals that would end the process into a request to stop, so that it can clean up.</summary>
internal sealed class Signals : IDisposable
{
    /// <summary>SIGXFSZ. Once it is handled, passing a limit on file size is an ordinary error of the write.</summary>
    private const PosixSignal FileTooLarge = (PosixSignal)25;

    private static readonly TimeSpan Glance = TimeSpan.FromMilliseconds(50);

    private readonly CancellationTokenSource interrupt = new();
    private readonly PosixSignalRegistration[] registrations;

    /// <summary>On Windows these are Ctrl-C, a shutdown, the window's closing, and Ctrl-Break.</summary>
    public Signals() => registrations =
    [
        StopOn(PosixSignal.SIGINT, ExitCodes.Interrupted),
        StopOn(PosixSignal.SIGTERM, ExitCodes.Terminated),
        StopOn(PosixSignal.SIGHUP, ExitCodes.HungUp),
        OperatingSystem.IsWindows()
            ? StopOn(PosixSignal.SIGQUIT, ExitCodes.Interrupted)
            : PosixSignalRegistration.Create(FileTooLarge, context => context.Cancel = true),
    ];

    /// <summary>How long a run has to end by itself.</summary>
    public static TimeSpan Patience { get; } = TimeSpan.FromSeconds(2);

    public CancellationToken Interrupt => interrupt.Token;

    /// <summary>What a shell expects of a process that the signal ended.</summary>
    public int ExitCode { get; private set; } = ExitCodes.Interrupted;

    /// <summary>Takes a file's appearance for Ctrl-C, which on Windows a package has no sure way to send.</summary>
    public void StopOn(string file)
    {
        new Thread(Watch) { IsBackground = true }.Start();

        void Watch()
        {
            while (!File.Exists(file))
            {
                Thread.Sleep(Glance);
            }

            Stop(ExitCodes.Interrupted);
        }
    }

    /// <summary>Leaves the token usable, since another thread may be about to cancel it.</summary>
    public void Dispose() => Array.ForEach(registrations, registration => registration.Dispose());

    private PosixSignalRegistration StopOn(PosixSignal signal, int exitCode) =>
        PosixSignalRegistration.Create(signal, context =>
        {
            context.Cancel = true;
            Stop(exitCode);

            // After these two, Windows ends the process as soon as the handler returns.
            if (OperatingSystem.IsWindows() && exitCode != ExitCodes.Interrupted)
            {
                Landing.Abandon(() => exitCode);
            }
        });

    private void Stop(int exitCode)
    {
        ExitCode = exitCode;
        interrupt.Cancel();

        // A read or a write that is waiting on a pipe never sees the request.
        Task.Delay(Patience).ContinueWith(_ => Landing.Abandon(() => exitCode), TaskScheduler.Default);
    }
}
