using Fspda.Cli.Parsing;
using Fspda.IO;

namespace Fspda.Cli.Clients;

/// <summary>The table of options as text, for the packages' signatures and help and for the schemas.</summary>
internal static class Catalog
{
    /// <summary>
    /// A line for each command, with no keyword, and one for each of its options. Between tabs are the command,
    /// keyword, help, type, placeholder, choices, role, default and group.
    /// </summary>
    public static string[] Of(Dialect dialect)
    {
        return ["catalog", string.Concat(Verbs.All.SelectMany(Lines).Select(line => string.Join('\t', line) + "\n"))];

        IEnumerable<string[]> Lines(Verb verb) =>
            verb.Options.Select(row => Line(verb, row)).Prepend([verb.Name, "", verb.Job]);

        string[] Line(Verb verb, Setting row) =>
        [
            verb.Name,
            dialect.Keyword(row.Name),
            HelpPage.Meaning(row, (row.Takers & verb.Kind) != 0 ? verb.Kind : row.Takers, dialect.Spell),
            Phrase.Keyword(row.Holds),
            row.Placeholder,
            string.Join(' ', row.Choices),
            row.IsOfFit ? "fit" : row.IsSaved ? "saved" : "front",
            row.Get?.Invoke(new Draft(verb.Kind)) is object usual ? string.Join(' ', Given.Write(usual) ?? []) : "null",
            row.Group,
        ];
    }
}
