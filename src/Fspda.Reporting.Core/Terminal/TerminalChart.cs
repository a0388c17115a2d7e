using System.Text;

namespace Fspda.Reporting;

/// <summary>
/// Observed against counterfactual in character cells: a solid line and a dotted one, which differ without colour.
/// </summary>
internal static class TerminalChart
{
    private const int Height = 12;
    private const char Dot = '•';
    private const char StartMark = '┊';

    public static List<string> Draw(FitResult fit, int width, TerminalStyle style)
    {
        // The labels' width sets the number of columns, so it is taken from the whole series' range.
        Digits digits = Digits.For(fit.Series, point => point.Observed - fit.Series[0].Observed);
        string least = Label(fit.Series.Min(point => Math.Min(point.Observed, point.Counterfactual)));
        string most = Label(fit.Series.Max(point => Math.Max(point.Observed, point.Counterfactual)));
        int margin = 2 + Math.Max(least.Length, most.Length);
        int columns = Math.Max(2, width - margin - 2);
        double[] observed = Resample(fit.Series, point => point.Observed, columns);
        double[] predicted = Resample(fit.Series, point => point.Counterfactual, columns);
        double low = Math.Min(observed.Min(), predicted.Min());
        double high = Math.Max(observed.Max(), predicted.Max());
        int start = (int)Math.Round((double)fit.Data.PrePeriods * (columns - 1) / Math.Max(1, fit.Series.Count - 1));
        start = Math.Min(start, columns - 1);

        char[][] cells = [.. Enumerable.Range(0, Height).Select(_ => new string(' ', columns).ToCharArray())];
        Array.ForEach(cells, row => row[start] = StartMark);
        for (int x = 0; x < columns; x++)
        {
            Join(cells, x, RowOf(observed[Math.Max(0, x - 1)]), RowOf(observed[x]));
            if (cells[RowOf(predicted[x])][x] is ' ' or StartMark)
            {
                cells[RowOf(predicted[x])][x] = Dot;
            }
        }

        List<string> lines = [];
        for (int y = 0; y < Height; y++)
        {
            string label = y == 0 ? Label(high) : y == Height - 1 ? Label(low) : "";
            char edge = label.Length > 0 ? '┤' : '│';
            lines.Add(style.Faint($"{label.PadLeft(margin)} {edge}") + Paint(cells[y], style));
        }

        string indent = new(' ', margin + 2);
        string legend = $"── observed  {style.Accent($"{Dot}{Dot}")} counterfactual";
        lines.Add(indent + style.Faint(Dates(fit, start, columns)));
        lines.Add((columns < 30 ? "" : indent) + legend);
        return lines;

        string Label(double value) => TerminalStyle.Plain(digits.Write(value) ?? "");

        int RowOf(double value) => high > low
            ? Math.Clamp((int)Math.Round((high - value) / (high - low) * (Height - 1)), 0, Height - 1)
            : Height / 2;
    }

    /// <summary>One value for each column: the mean of its periods, or a straight line between two periods.</summary>
    private static double[] Resample(IReadOnlyList<SeriesPoint> series, Func<SeriesPoint, double> value, int columns)
    {
        double[] values = new double[columns];
        for (int x = 0; x < columns; x++)
        {
            if (series.Count > columns)
            {
                int from = x * series.Count / columns;
                int to = (x + 1) * series.Count / columns;
                values[x] = series.Skip(from).Take(to - from).Average(value);
            }
            else
            {
                double place = (double)x * (series.Count - 1) / (columns - 1);
                int before = (int)place;
                int after = Math.Min(before + 1, series.Count - 1);
                values[x] = double.Lerp(value(series[before]), value(series[after]), place - before);
            }
        }

        return values;
    }

    /// <summary>Draws the line through one column, entering at one row and leaving at another.</summary>
    private static void Join(char[][] cells, int x, int from, int to)
    {
        for (int y = Math.Min(from, to); y <= Math.Max(from, to); y++)
        {
            cells[y][x] = from == to ? '─'
                : y == from ? (to < from ? '╯' : '╮')
                : y == to ? (to < from ? '╭' : '╰')
                : '│';
        }
    }

    private static string Paint(char[] row, TerminalStyle style)
    {
        var line = new StringBuilder();
        foreach (char cell in row)
        {
            string text = cell.ToString();
            line.Append(cell == Dot ? style.Accent(text) : cell == StartMark ? style.Faint(text) : text);
        }

        return line.ToString();
    }

    /// <summary>The start under its mark, and the first and last periods where there is room for them.</summary>
    private static string Dates(FitResult fit, int start, int columns)
    {
        string first = fit.Series[0].Period.ToString();
        string last = fit.Series[^1].Period.ToString();
        string middle = $"start {fit.Start}";
        int left = Math.Max(0, Math.Min(start - (middle.Length / 2), columns - middle.Length));
        string line = (first.Length + 2 <= left ? first : "").PadRight(left) + middle;
        return line.Length + 2 + last.Length <= columns ? line.PadRight(columns - last.Length) + last : line;
    }
}
