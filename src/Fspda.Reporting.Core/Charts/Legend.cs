namespace Fspda.Reporting;

/// <summary>A legend's entry: a sample of a line, or else a patch of an area's ink.</summary>
internal sealed record Key(string Text, Pen Pen, bool IsArea = false);

/// <summary>Sets keys in a row above the plot, where they cannot cover data, and wraps the row if it is full.</summary>
internal static class Legend
{
    private const double SampleWidth = 24;
    private const double Lead = 30;
    private const double Spacing = 16;
    private const double RowHeight = 20;

    /// <summary>Returns the height below the legend.</summary>
    public static double Draw(Scene scene, IEnumerable<Key> keys, double left, double top, double width)
    {
        double x = left;
        foreach (Key key in keys.DistinctBy(key => key.Text))
        {
            string text = Font.Body.Wrap(key.Text, width - Lead, 1)[0];
            double needed = Lead + Font.Body.Measure(text);
            if (x > left && x + needed > left + width)
            {
                x = left;
                top += RowHeight;
            }

            double middle = top + (RowHeight / 2);
            if (key.IsArea)
            {
                scene.Rectangle(x, middle - 6, x + SampleWidth, middle + 6, key.Pen.Ink);
            }
            else
            {
                scene.Line(x, middle, x + SampleWidth, middle, key.Pen with { Width = Math.Max(1.5, key.Pen.Width) });
            }

            scene.Text(x + Lead, middle, text, Font.Body);
            x += needed + Spacing;
        }

        return x > left ? top + RowHeight + 4 : top;
    }
}
