using System.CommandLine;
using System.Text;

namespace Fspda.Cli.Parsing;

/// <summary>The help, with options in groups and examples at the end.</summary>
internal static class HelpPage
{
    private const int Width = 100;
    private const int Indent = 26;

    public static string Overview(IReadOnlyList<Verb> verbs)
    {
        var page = new StringBuilder();
        page.Append(
            "Something happened to one unit at a known time. What would have happened without it, and how sure\n");
        page.Append("can we be? fspda answers with Shi and Huang's forward-selected panel data approach.\n\n");
        page.Append("Usage: fspda COMMAND [FILE] [options]\n\nCommands:\n");
        foreach (Verb verb in verbs)
        {
            Entry(page, verb.Name, verb.Description ?? "", indent: 14);
        }

        page.Append("\n`fspda COMMAND --help` lists a command's options, and `fspda --version` gives the version.\n");
        return Examples(page, ["demo", "fit sales.csv --treated Lakeside --start 2019Q3"]);
    }

    public static string Of(Verb verb)
    {
        string arguments = string.Concat(verb.Arguments.Select(argument => $" {argument.Name}"));
        var page = new StringBuilder($"{verb.Description}\n\nUsage: fspda {verb.Name}{arguments} [options]\n");
        foreach (Argument argument in verb.Arguments)
        {
            Entry(page.Append('\n'), argument.Name, argument.Description ?? "", Indent);
        }

        foreach (OptionGroup group in verb.Groups)
        {
            page.Append('\n').Append(group.Title).Append(":\n");
            foreach (Option option in group.Options)
            {
                Entry(page, $"{option.Name} {option.HelpName}", Meaning(option), Indent);
            }
        }

        return Examples(page, verb.Examples);
    }

    public static string Meaning(Option option) => $"{option.Description}{Choices(option)}";

    private static string Choices(Option option)
    {
        string[] words = Keywords.Of(option);
        return words.Length == 0 ? "" : $" One of {Phrase.List(words, words.Length, "or")}.";
    }

    private static string Examples(StringBuilder page, IEnumerable<string> examples) =>
        page.Append("\nExamples:\n").AppendJoin("", examples.Select(example => $"  fspda {example}\n")).ToString();

    private static void Entry(StringBuilder page, string term, string meaning, int indent)
    {
        string line = $"  {term} ".PadRight(indent - 1);
        foreach (string word in meaning.Split(' '))
        {
            if (line.Length + word.Length >= Width)
            {
                page.Append(line).Append('\n');
                line = new string(' ', indent - 1);
            }

            line += " " + word;
        }

        page.Append(line).Append('\n');
    }
}
