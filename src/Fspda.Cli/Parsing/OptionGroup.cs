using System.CommandLine;
using System.CommandLine.Completions;

namespace Fspda.Cli.Parsing;

/// <summary>
/// Options that the help lists together. Values are taken as text and converted by <see cref="Invocation"/>, which
/// ignores the locale and words its own errors.
/// </summary>
internal class OptionGroup(string title)
{
    private readonly List<Option> options = [];

    public string Title => title;

    public IReadOnlyList<Option> Options => options;

    public Option Switch(string name, string help) =>
        Add(new Option<bool>(name) { Description = help, Arity = ArgumentArity.Zero });

    public Option One(string name, string value, string help) =>
        Add(new Option<string>(name) { Description = help, HelpName = value });

    /// <summary>Takes its values as separate words, never split at commas.</summary>
    public Option Several(string name, string value, string help) => Add(new Option<string[]>(name)
    {
        Description = help,
        HelpName = value + "...",
        Arity = ArgumentArity.OneOrMore,
        AllowMultipleArgumentsPerToken = true,
    });

    /// <summary>Takes one keyword of an enum, which the help and the shell's completion both list.</summary>
    public Option Choice(string name, Type choices, string help)
    {
        Option option = One(name, "NAME", help);
        option.CompletionSources.Add(_ => Keywords.Of(choices).Select(word => new CompletionItem(word)));
        return option;
    }

    private Option Add(Option option)
    {
        options.Add(option);
        return option;
    }
}
