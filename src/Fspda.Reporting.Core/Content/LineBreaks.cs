using System.Globalization;

namespace Fspda.Reporting;

/// <summary>Fits text into a width, by whatever measure the format has.</summary>
internal static class LineBreaks
{
    /// <summary>Breaks at spaces, and inside a word only if it is wider than a line. Gives at least one line.</summary>
    public static List<string> Wrap(string text, double width, Func<string, double> measure)
    {
        List<string> lines = [];
        string line = "";
        foreach (string word in text.Split(' '))
        {
            string longer = line.Length == 0 ? word : $"{line} {word}";
            if (measure(longer) <= width)
            {
                line = longer;
                continue;
            }

            if (line.Length > 0)
            {
                lines.Add(line);
            }

            line = word;
            for (int cut = Fitting(line, width, measure); cut < line.Length; cut = Fitting(line, width, measure))
            {
                lines.Add(line[..cut]);
                line = line[cut..];
            }
        }

        lines.Add(line);
        return lines;
    }

    /// <summary>The text, or as much of it as fits with an ellipsis.</summary>
    public static string Shorten(string text, double width, Func<string, double> measure) =>
        measure(text) <= width ? text : text[..Fitting(text, width - measure("…"), measure)].TrimEnd() + "…";

    /// <summary>The length of the longest start that fits, in whole letters, and at least one.</summary>
    private static int Fitting(string text, double width, Func<string, double> measure)
    {
        int length = StringInfo.GetNextTextElementLength(text);
        while (length < text.Length)
        {
            int next = length + StringInfo.GetNextTextElementLength(text, length);
            if (measure(text[..next]) > width)
            {
                break;
            }

            length = next;
        }

        return length;
    }
}
