using System.CommandLine;
using Fspda.Cli.Clients;
using Fspda.Cli.Commands;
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
            Verb[] verbs = Verbs();
            if (args is [Client.Flag])
            {
                var client = new Client(terminal.OpenInput(), verbs);
                terminal = terminal with { Client = client };
                return client.Answers(terminal) ? ExitCodes.Done : Dispatch(client.Words(), verbs, terminal);
            }

            return Dispatch(args is ["help", .. string[] topic] ? [.. topic, "--help"] : args, verbs, terminal);
        }
        catch (Exception failure)
        {
            (IDiagnostic error, int exitCode) = Explain(failure);
            error = terminal.Client?.Dialect.Reword(error) ?? error;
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

    private static Verb[] Verbs() =>
    [
        new DemoCommand(),
        new ServeCommand(),
        new FitCommand(),
        new PlaceboCommand(),
        new CompareCommand(),
        new StaggeredCommand(),
        new PlanCommand(),
        new PowerCommand(),
        new SimulateCommand(),
        new InspectCommand(),
        new CompletionCommand(),
    ];

    private static int Dispatch(string[] args, Verb[] verbs, Terminal terminal)
    {
        var root = new RootCommand();
        Array.ForEach(verbs, root.Subcommands.Add);

        ParserConfiguration syntax = Verb.Syntax;
        ParseResult parsed = root.Parse(args, syntax);
        parsed = LateFile.Recover(args, parsed) is string[] moved ? root.Parse(moved, syntax) : parsed;
        var verb = parsed.CommandResult.Command as Verb;
        if (args.Length == 0 || parsed.Action is System.CommandLine.Help.HelpAction)
        {
            terminal.Output.Write(verb is null ? HelpPage.Overview(verbs) : HelpPage.Of(verb));
        }
        else if (args is ["--version"])
        {
            terminal.Output.WriteLine(typeof(App).Assembly.GetName().Version?.ToString(3));
        }
        else if (args[0].StartsWith("[suggest", StringComparison.Ordinal))
        {
            return parsed.Invoke(new InvocationConfiguration { Output = terminal.Output, Error = terminal.Errors });
        }
        else
        {
            UsageErrors.Check(args, parsed, verbs);
            verb?.Run(new Invocation(args, parsed, terminal));
        }

        return ExitCodes.Done;
    }
}
