using System.Text;
using Fspda.IO;

namespace Fspda.Cli.Parsing;

/// <summary>The help, with options in groups and examples at the end.</summary>
internal static class HelpPage
{
    private const int Width = 100;
    private const int Indent = 26;

    public static string Overview()
    {
        var page = new StringBuilder();
        page.Append(
            "Something happened to one unit at a known time. What would have happened without it, and how sure\n");
        page.Append("can we be? fspda answers with Shi and Huang's forward-selected panel data approach.\n\n");
        page.Append("Usage: fspda COMMAND [FILE] [options]\n\nCommands:\n");
        foreach (Verb verb in Verbs.All)
        {
            Entry(page, verb.Name, verb.Job, indent: 14);
        }

        page.Append("\n`fspda COMMAND --help` lists a command's options, and `fspda --version` gives the version.\n");
        return Examples(page, ["demo", "fit sales.csv --treated Lakeside --start 2019Q3"]);
    }

    public static string Of(Verb verb)
    {
        string usage = $"Usage: fspda {verb.Name} {verb.Argument?.Name}".TrimEnd();
        var page = new StringBuilder($"{verb.Job}\n\n{usage} [options]\n");
        if (verb.Argument is (string name, string help))
        {
            Entry(page.Append('\n'), name, help, Indent);
        }

        foreach (IGrouping<string, Setting> group in verb.Listed.GroupBy(row => row.Group))
        {
            page.Append('\n').Append(group.Key).Append(":\n");
            foreach (Setting row in group)
            {
                string meaning = Meaning(row, verb.Kind, ShellWords.Flag);
                meaning += row.Name == "csv" ? " - is standard output." : "";
                Entry(page, $"--{row.Name} {row.Placeholder}", meaning, Indent);
            }
        }

        return Examples(page, verb.Examples.Select(example => $"{verb.Name} {example}".TrimEnd()));
    }

    public static string Meaning(Setting row, Commands command, OptionSpelling spelling) =>
        Mention.Spell(row.HelpFor(command), spelling)
        + (row.Choices.Count == 0 ? "" : $" One of {Phrase.List(row.Choices, row.Choices.Count, "or")}.");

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
