using System.ComponentModel;
using Fspda.Cli.Clients;
using Fspda.Cli.Parsing;
using Fspda.Reporting;

namespace Fspda.Cli;

/// <summary>From the words on a command line to an exit code.</summary>
internal static class App
{
    /// <summary>ENOMEM.</summary>
    private const int NoMemory = 12;

    /// <summary>E_OUTOFMEMORY, which .NET's loader uses on every system.</summary>
    private const int WindowsNoMemory = unchecked((int)0x8007000E);

    public static int Run(string[] args, Terminal terminal)
    {
        try
        {
            if (args is [Client.Flag, ..])
            {
                terminal = terminal with { Client = new Client(terminal.OpenInput()) };
            }

            Call? call = terminal.Client is Client client
                ? client.Read(terminal)
                : CommandLine.Read(args is ["help", .. string[] topic] ? [.. topic, "--help"] : args, terminal);
            call?.Verb.Run(call);
            return ExitCodes.Done;
        }
        catch (Exception failure)
        {
            return Fail(failure, args, terminal);
        }
    }

    /// <summary>Says what went wrong, and gives the exit code.</summary>
    public static int Fail(Exception failure, string[] args, Terminal terminal)
    {
        (IDiagnostic error, int exitCode) = Explain(failure);
        string label = exitCode == ExitCodes.Interrupted ? "interrupted" : "error";
        terminal.Tell(label, error.Describe(terminal.Spelling));
        if (exitCode == ExitCodes.Bug)
        {
            Array.ForEach(failure.ToString().Split('\n'), line => terminal.Tell("bug", line.TrimEnd()));
        }

        if (args.Contains("--json") || args is [Client.Flag, ..])
        {
            terminal.Errors.Write(Render.Failure(error, terminal.Spelling));
        }

        return exitCode;
    }

    public static (IDiagnostic Error, int ExitCode) Explain(Exception failure)
    {
        return failure switch
        {
            OptionException wrong => (wrong, ExitCodes.WrongUsage),
            PanelException refusal => (refusal, ExitCodes.CannotAnalyse),
            _ when LacksMemory(failure.GetBaseException()) => Error(
                "out-of-memory",
                $"there is not enough memory. Use fewer units, periods or {Mention.Remedy("threads")}.",
                ExitCodes.CannotAnalyse),
            IOException => Error("cannot-write", failure.Message, ExitCodes.CannotAnalyse),
            OperationCanceledException => Error("interrupted", "nothing was written.", ExitCodes.Interrupted),
            _ => Error(
                "bug", "this is a bug in fspda. Please report it with the command and the lines below.", ExitCodes.Bug),
        };

        static (IDiagnostic, int) Error(string code, string message, int exitCode) =>
            (new PanelException(code, message), exitCode);
    }

    /// <summary>A thread that cannot start, or a library that cannot be mapped, comes in other forms.</summary>
    private static bool LacksMemory(Exception cause) => cause
        is OutOfMemoryException or ThreadStartException
        or IOException { HResult: NoMemory or WindowsNoMemory } or Win32Exception { NativeErrorCode: NoMemory };
}
