using System.CommandLine;

namespace Fspda.Cli.Parsing;

/// <summary>One of the commands, with its options in the groups that its help shows.</summary>
internal abstract class Verb(string name, string job) : Command(name, job)
{
    private readonly List<OptionGroup> groups = [];

    /// <summary>A unit may be named "@home", so no word is taken for a file of further words.</summary>
    public static ParserConfiguration Syntax => new() { ResponseFileTokenReplacer = null, EnablePosixBundling = false };

    public IReadOnlyList<OptionGroup> Groups => groups;

    /// <summary>Command lines for the help, each after the word <c>fspda</c>.</summary>
    public abstract IReadOnlyList<string> Examples { get; }

    public bool Takes(string optionName) => Options.Any(option => option.Name == optionName);

    public abstract void Run(Invocation call);

    protected T Include<T>(T group)
        where T : OptionGroup
    {
        groups.Add(group);
        foreach (Option option in group.Options)
        {
            Options.Add(option);
        }

        return group;
    }
}
