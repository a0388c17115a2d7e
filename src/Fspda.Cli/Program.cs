using System.Runtime;
using Fspda.Cli;

// Nothing here needs short pauses, and collecting in the background would take a core from the work.
GCSettings.LatencyMode = GCLatencyMode.Batch;

using var signals = new Signals();
int exitCode = App.Run(args, Terminal.OfProcess(signals.Interrupt));
return exitCode == ExitCodes.Interrupted ? signals.ExitCode : exitCode;
