using System.Runtime.InteropServices;
using Fspda.Cli;

using var interrupt = new CancellationTokenSource();
using var signal = PosixSignalRegistration.Create(PosixSignal.SIGINT, context =>
{
    context.Cancel = true;
    interrupt.Cancel();

    // A read that is waiting for input never sees the request.
    Task.Delay(TimeSpan.FromSeconds(2))
        .ContinueWith(_ => Environment.Exit(ExitCodes.Interrupted), TaskScheduler.Default);
});
return App.Run(args, Terminal.OfProcess(interrupt.Token));
