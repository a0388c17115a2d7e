using System.Runtime.InteropServices;
using Fspda.Cli.Output;

namespace Fspda.Cli;

/// <summary>Turns the signals that would end the process into a request to stop, so that it can clean up.</summary>
internal sealed class Signals : IDisposable
{
    /// <summary>SIGXFSZ. Once it is handled, passing a limit on file size is an ordinary error of the write.</summary>
    private const PosixSignal FileTooLarge = (PosixSignal)25;

    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(2);

    private readonly CancellationTokenSource interrupt = new();
    private readonly PosixSignalRegistration[] registrations;

    public Signals() => registrations =
    [
        StopOn(PosixSignal.SIGINT, ExitCodes.Interrupted),
        StopOn(PosixSignal.SIGTERM, ExitCodes.Terminated),
        StopOn(PosixSignal.SIGHUP, ExitCodes.HungUp),
        .. OperatingSystem.IsWindows()
            ? Array.Empty<PosixSignalRegistration>()
            : [PosixSignalRegistration.Create(FileTooLarge, context => context.Cancel = true)],
    ];

    public CancellationToken Interrupt => interrupt.Token;

    /// <summary>What a shell expects of a process that the signal ended.</summary>
    public int ExitCode { get; private set; } = ExitCodes.Interrupted;

    public void Dispose()
    {
        Array.ForEach(registrations, registration => registration.Dispose());
        interrupt.Dispose();
    }

    private PosixSignalRegistration StopOn(PosixSignal signal, int exitCode) =>
        PosixSignalRegistration.Create(signal, context =>
        {
            context.Cancel = true;
            ExitCode = exitCode;
            interrupt.Cancel();

            // A read or a write that is waiting on a pipe never sees the request.
            Task.Delay(Patience).ContinueWith(_ => Landing.Abandon(exitCode), TaskScheduler.Default);
        });
}
