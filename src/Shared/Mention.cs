using System.Text;

namespace Fspda;

/// <summary>
/// Options inside a sentence, marked so that each front end can spell them its own way. An option is named in lower
/// case with hyphens, such as <c>max-size</c>. The marks are Unicode's noncharacters, which no real text holds.
/// </summary>
internal static class Mention
{
    private const char Named = '\uFDD0';
    private const char Advised = '\uFDD1';
    private const char Value = '\uFDD2';
    private const char End = '\uFDD3';

    /// <summary>An option that the sentence is about. The first one is taken to be the option at fault.</summary>
    public static string Of(string option, params string[] values) => Mark(Named, option, values);

    /// <summary>The same, followed on a command line by what its value stands for, such as PERIOD.</summary>
    public static string Shown(string option, string placeholder) => Mark(Named, $"{option} {placeholder}", []);

    /// <summary>An option that the reader should set. With values it can be applied as it stands.</summary>
    public static string Remedy(string option, params string[] values) => Mark(Advised, option, values);

    /// <summary>A user's text, with nothing in it that could pass for a mark.</summary>
    public static string Harmless(string text) => text.AsSpan().ContainsAnyInRange(Named, End)
        ? string.Concat(text.Select(letter => letter is >= Named and <= End ? '\uFFFD' : letter))
        : text;

    /// <summary>The sentence with each option spelt; by default, as C# names it.</summary>
    public static string Spell(string wording, OptionSpelling? spelling)
    {
        var text = new StringBuilder();
        int done = 0;
        foreach (Found found in Find(wording))
        {
            // Options side by side are to be given together. All spellings but flags need a comma.
            string spelt = (spelling ?? InCSharp)(found.Option, found.Values);
            string between = wording[done..found.Start];
            text.Append(done > 0 && between == " " && !spelt.StartsWith('-') ? ", " : between).Append(spelt);
            text.Append(spelt.StartsWith('-') ? found.Placeholder : "");
            done = found.End;
        }

        return done == 0 ? wording : text.Append(wording, done, wording.Length - done).ToString();
    }

    public static IEnumerable<Found> Find(string wording)
    {
        int start = wording.IndexOfAny([Named, Advised]);
        while (start >= 0 && wording.IndexOf(End, start) is int end and >= 0)
        {
            string[] parts = wording[(start + 1)..end].Split(Value);
            string option = parts[0].Split(' ')[0];
            yield return new Found(
                option, parts[0][option.Length..], parts[1..], wording[start] == Advised, start, end + 1);
            start = wording.IndexOfAny([Named, Advised], end);
        }
    }

    private static string Mark(char kind, string option, string[] values) =>
        $"{kind}{option}{string.Concat(values.Select(value => Value + Harmless(value)))}{End}";

    private static string InCSharp(string option, IReadOnlyList<string> values)
    {
        if (option == "figure-format" && values.Count == 1)
        {
            return $"FigureFormat.{Pascal(values[0])}";
        }

        if (option is "time" or "unit" && values.Count > 1)
        {
            string first = Pascal(option);
            return $"{first} = \"{values[0]}\", {first}Parts = [\"{string.Join("\", \"", values.Skip(1))}\"]";
        }

        if (option == "na" && values.Count > 0)
        {
            return $"GapMarks = [\"{string.Join("\", \"", values)}\"]";
        }

        if (option == "where" && values.Count > 0)
        {
            IEnumerable<string> filters =
                values.Select(pair => $"new(\"{string.Join("\", \"", pair.Split('=', 2))}\")");
            return $"Where = [{string.Join(", ", filters)}]";
        }

        string member = option switch
        {
            "no-intercept" => "Intercept = false",
            "decimal" => "DecimalMark",
            "na" => "GapMarks",
            "horizon" => "Horizons",
            "group-size" => "GroupSizes",
            "treatment" => "Intervention.FromColumn",
            _ => Pascal(option),
        };
        bool isEnum = option is
            "method" or "criterion" or "transform" or "scale" or "missing" or "variance" or "layout" or "design"
            or "aggregate" or "per";
        string[] written =
            [.. values.Select(value => isEnum ? Pascal(value) : IsNumber(value) ? value : $"\"{value}\"")];
        return written.Length switch
        {
            0 => member,
            1 => $"{member} = {written[0]}",
            _ => $"{member} = [{string.Join(", ", written)}]",
        };

        static bool IsNumber(string value) => value.Length > 0 && value.AsSpan().Trim("0123456789.").IsEmpty;

        static string Pascal(string name) => string.Concat(
            name.Split('-', StringSplitOptions.RemoveEmptyEntries).Select(w => char.ToUpperInvariant(w[0]) + w[1..]));
    }

    /// <summary>One mention, and where its marks start and end.</summary>
    public sealed record Found(string Option, string Placeholder, string[] Values, bool IsRemedy, int Start, int End);
}
