using Fspda.Cli.Clients;
using Fspda.Cli.Parsing;
using Fspda.Reporting;

namespace Fspda.Cli;

/// <summary>From the words on a command line to an exit code.</summary>
internal static class App
{
    public static int Run(string[] args, Terminal terminal)
    {
        try
        {
            terminal = args is [Client.Flag] ? terminal with { Client = new Client(terminal.OpenInput()) } : terminal;
            Call? call = terminal.Client is Client client
                ? client.Read(terminal)
                : CommandLine.Read(args is ["help", .. string[] topic] ? [.. topic, "--help"] : args, terminal);
            call?.Verb.Run(call);
            return ExitCodes.Done;
        }
        catch (Exception failure)
        {
            (IDiagnostic error, int exitCode) = Explain(failure);
            string label = exitCode == ExitCodes.Interrupted ? "interrupted" : "error";
            terminal.Tell(label, error.Describe(terminal.Spelling));
            if (exitCode == ExitCodes.Bug)
            {
                Array.ForEach(failure.ToString().Split('\n'), line => terminal.Tell("bug", line));
            }

            if (args.Contains("--json") || terminal.Client is not null)
            {
                terminal.Errors.Write(Render.Failure(error, terminal.Spelling));
            }

            return exitCode;
        }
    }

    public static (IDiagnostic Error, int ExitCode) Explain(Exception failure)
    {
        return failure switch
        {
            OptionException wrong => (wrong, ExitCodes.WrongUsage),
            PanelException refusal => (refusal, ExitCodes.CannotAnalyse),
            IOException => Error("cannot-write", failure.Message, ExitCodes.CannotAnalyse),
            OutOfMemoryException => Error(
                "out-of-memory",
                $"there is not enough memory. Use fewer units, periods or {Mention.Remedy("threads")}.",
                ExitCodes.CannotAnalyse),
            TypeInitializationException or AggregateException when failure.GetBaseException() is OutOfMemoryException =>
                Explain(failure.GetBaseException()),
            OperationCanceledException => Error("interrupted", "nothing was written.", ExitCodes.Interrupted),
            _ => Error(
                "bug", "this is a bug in fspda. Please report it with the command and the lines below.", ExitCodes.Bug),
        };

        static (IDiagnostic, int) Error(string code, string message, int exitCode) =>
            (new PanelException(code, message), exitCode);
    }
}
