using System.Runtime;
using System.Runtime.ExceptionServices;
using Fspda.Cli;
using Fspda.Cli.Clients;
using Fspda.Cli.Output;
using Fspda.Cli.Systems;

// Nothing here needs short pauses, and collecting in the background would take a core from the work.
GCSettings.LatencyMode = GCLatencyMode.Batch;

// Even the start can fail for want of memory, so the first terminal asks nothing of the system.
var terminal = new Terminal(StandardStreams.OpenInput, TextWriter.Null, StandardStreams.Errors());

// The thread pool starts threads from threads of its own, where no caller can catch a failure. The run may well end
// without the one that failed, so it is given the time to.
ExceptionHandling.SetUnhandledExceptionHandler(failure =>
{
    Thread.Sleep(Signals.Patience);
    Landing.Abandon(() => App.Fail(failure, args, terminal));
    return true;
});

try
{
    using var signals = new Signals();
    if (args is [Client.Flag, string stopFile])
    {
        signals.StopOn(stopFile);
    }

    terminal = terminal.OfProcess(signals.Interrupt);
    int exitCode = App.Run(args is [] && WindowsConsole.IsOwn ? ["serve"] : args, terminal);
    return exitCode == ExitCodes.Interrupted ? signals.ExitCode : exitCode;
}
catch (Exception failure)
{
    return App.Fail(failure, args, terminal);
}
