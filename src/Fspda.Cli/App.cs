using System.CommandLine;
using Fspda.Cli.Commands;
using Fspda.Cli.Parsing;

namespace Fspda.Cli;

/// <summary>From the words on a command line to an exit code.</summary>
internal static class App
{
    public static int Run(string[] args, Terminal terminal)
    {
        try
        {
            return Dispatch(args is ["help", .. string[] topic] ? [.. topic, "--help"] : args, terminal);
        }
        catch (OptionException wrong)
        {
            terminal.Tell("error", wrong.Message);
            return ExitCodes.WrongUsage;
        }
        catch (Exception refusal) when (refusal is PanelException or IOException)
        {
            terminal.Tell("error", refusal.Message);
            return ExitCodes.CannotAnalyse;
        }
        catch (OutOfMemoryException)
        {
            terminal.Tell("error", "there is not enough memory. Use fewer units, periods or --threads.");
            return ExitCodes.CannotAnalyse;
        }
        catch (OperationCanceledException)
        {
            terminal.Tell("interrupted", "nothing was written.");
            return ExitCodes.Interrupted;
        }
        catch (Exception bug)
        {
            terminal.Tell("error", "this is a bug in fspda. Please report it with the command and the lines below.");
            Array.ForEach(bug.ToString().Split('\n'), line => terminal.Tell("bug", line));
            return ExitCodes.Bug;
        }
    }

    private static int Dispatch(string[] args, Terminal terminal)
    {
        Verb[] verbs =
        [
            new DemoCommand(),
            new FitCommand(),
            new PlaceboCommand(),
            new CompareCommand(),
            new StaggeredCommand(),
            new PowerCommand(),
            new SimulateCommand(),
            new InspectCommand(),
            new CompletionCommand(),
        ];
        var root = new RootCommand();
        Array.ForEach(verbs, root.Subcommands.Add);

        // A unit may be named "@home", so no word is taken for a file of further words.
        var syntax = new ParserConfiguration { ResponseFileTokenReplacer = null, EnablePosixBundling = false };
        ParseResult parsed = root.Parse(args, syntax);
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
            UsageErrors.Check(parsed, verbs);
            verb?.Run(new Invocation(args, parsed, terminal));
        }

        return ExitCodes.Done;
    }
}
