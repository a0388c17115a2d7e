using System.Globalization;
using System.Text;

namespace Fspda.Reporting;

/// <summary>Text that LaTeX prints as it stands.</summary>
internal static class LatexText
{
    /// <summary>
    /// Defines the command around letters beyond Latin-1. pdfLaTeX stops at a letter that no package has set up, so
    /// there the letter's code stands in; and its default font encoding lacks many of those that are set up.
    /// </summary>
    public const string LetterCommand = """
        \DeclareRobustCommand{\fspdaletter}[2]{\ifdefined\Umathchar#1\else
          \ifcsname u8:\detokenize{#1}\endcsname
            {\ifnum\pdfstrcmp{\csname f@encoding\endcsname}{OT1}=0 \fontencoding{T1}\selectfont\fi#1}%
          \else[U+#2]\fi\fi}

        """;

    public static string Escape(string text)
    {
        var latex = new StringBuilder();
        int previous = ' ';
        foreach (Rune letter in SafeText.Line(text).EnumerateRunes())
        {
            latex.Append(Escape(letter, previous));
            previous = letter.Value;
        }

        return latex.ToString();
    }

    private static string Escape(Rune letter, int previous) => letter.Value switch
    {
        '#' or '$' or '%' or '&' or '_' or '{' or '}' => $@"\{letter}",
        '\\' => @"\textbackslash{}",
        '^' => @"\textasciicircum{}",
        '~' => @"\textasciitilde{}",
        '`' => @"\textasciigrave{}",
        '<' => @"\textless{}",
        '>' => @"\textgreater{}",
        '|' => @"\textbar{}",
        '"' => previous is ' ' or '(' ? "``" : "''",

        // The end of the row above would take these as its arguments, and doubled ones would join into ligatures.
        '[' or ']' or '*' => $"{{{letter}}}",
        '-' or '\'' or ',' when previous == letter.Value => $"{{}}{letter}",
        Digits.Minus => "$-$",
        '²' => @"\textsuperscript{2}",
        '…' => @"\ldots{}",
        < 0x7F or (>= 'À' and <= 'ÿ' and not ('Ð' or 'ð' or 'Þ' or 'þ')) => letter.ToString(),
        _ => $@"\fspdaletter{{{letter}}}{{{letter.Value.ToString("X4", CultureInfo.InvariantCulture)}}}",
    };
}
