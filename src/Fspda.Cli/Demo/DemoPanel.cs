using System.Globalization;
using System.Text;

namespace Fspda.Cli.Demo;

/// <summary>
/// Made-up weekly sales of a chain of stores. In untreated-sales.csv all follow the seasons, the holidays and the
/// economy, each in its own measure, and stores in one region share its weather. A loyalty scheme is added here: it
/// lifts the first store's sales by a known share.
/// </summary>
internal sealed class DemoPanel
{
    public const string Treated = "Lakeside";
    public const string Start = "2025-08-11";
    public const double Lift = 0.08;

    public DemoPanel()
    {
        using var file = new StreamReader(typeof(DemoPanel).Assembly.GetManifestResourceStream("untreated-sales.csv")!);
        string[][] rows = [.. file.ReadToEnd().TrimEnd().Split('\n').Select(line => line.TrimEnd().Split(','))];
        string[][] treated = rows[Array.FindIndex(rows, row => row[0] == Start)..];
        foreach (string[] row in treated)
        {
            double sales = double.Parse(row[1], CultureInfo.InvariantCulture);
            double gain = Math.Round(Lift * sales);
            row[1] = (sales + gain).ToString(CultureInfo.InvariantCulture);
            TrueEffect += gain / treated.Length;
        }

        Csv = Encoding.UTF8.GetBytes(string.Concat(rows.Select(row => string.Join(',', row) + "\n")));
    }

    /// <summary>The mean weekly gain that was added.</summary>
    public double TrueEffect { get; }

    public byte[] Csv { get; }
}
