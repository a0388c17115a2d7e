using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Parsing;
using Fspda.IO;

namespace Fspda.Cli.Parsing;

/// <summary>From words to a <see cref="Call"/>. Values stay text, to be checked against the table.</summary>
internal static class CommandLine
{
    /// <summary>A unit may be named "@home", so no word is taken for a file of further words.</summary>
    private static ParserConfiguration Syntax =>
        new() { ResponseFileTokenReplacer = null, EnablePosixBundling = false };

    /// <summary>The call; or null if the words asked for help, the version or completions, now given.</summary>
    public static Call? Read(string[] words, Terminal terminal)
    {
        var root = new RootCommand();
        Verb? named = words is [string first, ..] ? Verbs.Find(first) : null;
        foreach (Verb candidate in named is null ? Verbs.All : [named])
        {
            root.Subcommands.Add(CommandOf(candidate));
        }

        ParseResult parsed = root.Parse(words, Syntax);
        parsed = LateFile.Recover(words, parsed) is string[] moved ? root.Parse(moved, Syntax) : parsed;
        Command command = parsed.CommandResult.Command;
        Verb? verb = command == root ? null : Verbs.Find(command.Name);
        if (words.Length == 0 || parsed.Action is HelpAction)
        {
            terminal.Output.Write(verb is null ? HelpPage.Overview() : HelpPage.Of(verb));
        }
        else if (words is ["--version"])
        {
            terminal.Output.WriteLine(Release.Version);
        }
        else if (words[0].StartsWith("[suggest", StringComparison.Ordinal))
        {
            parsed.Invoke(new InvocationConfiguration { Output = terminal.Output, Error = terminal.Errors });
        }
        else
        {
            UsageErrors.Check(words, parsed, verb);
            string? argument = command.Arguments is [Argument<string> one] ? parsed.GetRequiredValue(one) : null;
            return new Call(verb, argument, Options(parsed, verb), terminal) { Words = words };
        }

        return null;
    }

    private static Dictionary<string, string[]?> Options(ParseResult parsed, Verb verb) =>
        parsed.CommandResult.Children.OfType<OptionResult>()
            .Where(given => !given.Implicit && verb.Find(given.Option.Name[2..]) is not null)
            .ToDictionary(given => given.Option.Name[2..], string[]? (given) => [.. given.Tokens.Select(t => t.Value)]);

    private static Command CommandOf(Verb verb)
    {
        var command = new Command(verb.Name);
        if (verb.Argument is (string name, _))
        {
            var argument = new Argument<string>(name);
            argument.CompletionSources.Add(name == "SHELL" ? CompletionCommand.Shells : []);
            command.Arguments.Add(argument);
        }

        foreach (Setting row in verb.Options)
        {
            // Where another command takes several values, they are parsed here too, so that the refusal can say why.
            bool several = OptionTable.All.Any(other =>
                other.Name == row.Name && other.TakesSeveral
                && (other == row || other.Holds != Holds.Choice || verb.Kind == Commands.Run));
            Option option = row.Holds == Holds.Switch ? new Option<bool>($"--{row.Name}") { Arity = ArgumentArity.Zero }
                : several ? new Option<string[]>($"--{row.Name}") { Arity = ArgumentArity.OneOrMore }
                : new Option<string>($"--{row.Name}");
            option.AllowMultipleArgumentsPerToken = several;
            option.HelpName = row.Placeholder;
            option.CompletionSources.Add([.. row.Choices]);
            command.Options.Add(option);
        }

        return command;
    }
}
