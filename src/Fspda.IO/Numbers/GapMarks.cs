using System.Globalization;

namespace Fspda.IO;

/// <summary>The spellings of a gap that <see cref="ReadOptions.GapMarks"/> adds. Any thread may ask.</summary>
internal sealed class GapMarks
{
    private readonly HashSet<string> texts;
    private readonly double[] numbers;

    public GapMarks(IReadOnlyList<string> marks)
    {
        if (marks is null || marks.Any(mark => mark is null))
        {
            throw new OptionException("invalid-option", $"every mark in {Mention.Of("na")} must be a text.");
        }

        texts = new(marks.Select(TextEncoding.Trim), StringComparer.OrdinalIgnoreCase);
        numbers = [.. texts.Select(Number).Where(double.IsFinite)];
    }

    public bool Has(string text) => texts.Count > 0 && texts.Contains(text);

    /// <summary>A mark such as -99 is a gap however the number is written or stored.</summary>
    public void Blank(Block block, int firstNumber)
    {
        for (int i = 0; numbers.Length > 0 && i < block.End * block.Width; i++)
        {
            if (i % block.Width >= firstNumber && numbers.AsSpan().Contains(block.Cells[i]))
            {
                block.Cells[i] = Cell.Missing;
            }
        }
    }

    /// <summary>A sentence that proposes a cell as a mark, unless it is more like a mistyped number.</summary>
    public string Advice(string cell) => cell.Length > 20 || cell.Any(char.IsDigit)
        ? ""
        : $" If it marks a gap{(cell is "-" or "–" or "—" ? " and not a zero" : "")}, give "
            + $"{Mention.Remedy("na", [.. texts, cell])}.";

    private static double Number(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double one) ? one : double.NaN;
}
