using System.Globalization;
using System.Text;

namespace Fspda.Cli.Tests;

/// <summary>
/// A made-up long file of 16 shops and 60 weeks. Sales follow each shop's own weather. From week 49 on, the sales of s0
/// are 5 higher, and its visits and returns are as before.
/// </summary>
internal static class ShopsFile
{
    public static string Text { get; } = Write();

    public static string[] Columns => ["--unit", "shop", "--time", "week"];

    public static string[] Design => [.. Columns, "--treated", "s0", "--start", "49"];

    /// <summary>Through a pipe, which can be read only once.</summary>
    public static Outcome Run(string command, params string[] words) =>
        Outcome.Piped(Text, [command, "-", .. Design, .. words]);

    private static string Write()
    {
        var random = new Random(1);
        double Noise() => Enumerable.Range(0, 12).Sum(_ => random.NextDouble()) - 6;
        double[] market = [.. Enumerable.Range(0, 61).Select(_ => 3 * Noise())];
        var text = new StringBuilder("shop,week,sales,visits,returns,weather,flat\n");
        for (int shop = 0; shop < 16; shop++)
        {
            for (int week = 1; week <= 60; week++)
            {
                double weather = Noise();
                double sales = 50 + market[week] + (3 * weather) + (0.3 * Noise()) + (shop == 0 && week >= 49 ? 5 : 0);
                (double visits, double returns) = (200 + (2 * market[week]) + Noise(), 20 + market[week] + Noise());
                text.Append(
                    CultureInfo.InvariantCulture,
                    $"s{shop},{week},{sales:F4},{visits:F4},{returns:F4},{weather:F4},1\n");
            }
        }

        return text.ToString();
    }
}
