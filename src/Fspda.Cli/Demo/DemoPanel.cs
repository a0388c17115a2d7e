using System.Globalization;
using System.Text;
using Fspda.Numerics;

namespace Fspda.Cli.Demo;

/// <summary>
/// Made-up weekly sales of a chain of stores. All follow the seasons, the holidays and the economy, each in its own
/// measure, and stores in one region share its weather. A loyalty scheme lifts one store's sales by a known share.
/// </summary>
internal sealed class DemoPanel
{
    public const string Treated = "Lakeside";
    public const double Lift = 0.08;

    private const int Weeks = 104;
    private const int PreWeeks = 84;
    private const int Regions = 3;

    private static readonly DateOnly FirstWeek = new(2024, 1, 1);

    private static readonly string[] Stores =
    [
        Treated, "Ashford", "Bayview", "Cedar Park", "Dunmore", "Eastgate", "Fairhaven", "Glenwood", "Harbour",
        "Ironbridge", "Juniper", "Kingsway", "Larchmont", "Millbrook", "Northfield", "Oakridge", "Pinecrest",
        "Quayside", "Riverbend", "Stonegate", "Thornhill", "Upton", "Valley Road", "Westfold",
    ];

    private readonly double[][] sales;

    public DemoPanel()
    {
        var random = new RandomStream(seed: 1);
        double[] economy = Wave(random, persistence: 0.7, deviation: 0.025);
        double[][] weather =
            [.. Enumerable.Range(0, Regions).Select(_ => Wave(random, persistence: 0.5, deviation: 0.02))];
        sales = [.. Stores.Select((_, store) => Sales(random, economy, weather[store % Regions]))];
        for (int week = PreWeeks; week < Weeks; week++)
        {
            double gain = Math.Round(Lift * sales[0][week]);
            sales[0][week] += gain;
            TrueEffect += gain / (Weeks - PreWeeks);
        }
    }

    public static string Start => Date(PreWeeks);

    /// <summary>The mean weekly gain that was added.</summary>
    public double TrueEffect { get; }

    public byte[] ToCsv()
    {
        var csv = new StringBuilder("week,").AppendJoin(',', Stores).Append('\n');
        for (int week = 0; week < Weeks; week++)
        {
            IEnumerable<string> cells = sales.Select(store => store[week].ToString(CultureInfo.InvariantCulture));
            csv.AppendJoin(',', cells.Prepend(Date(week))).Append('\n');
        }

        return Encoding.UTF8.GetBytes(csv.ToString());
    }

    private static string Date(int week) => FirstWeek.AddDays(7 * week).ToString("O", CultureInfo.InvariantCulture);

    private static double[] Sales(RandomStream random, double[] economy, double[] weather)
    {
        double size = random.Uniform(25_000, 70_000);
        double summerPeak = random.Uniform(0.03, 0.12);
        double holidayPeak = random.Uniform(0.15, 0.3);
        double exposure = random.Uniform(0.7, 1.3);
        double[] own = Wave(random, persistence: 0.2, deviation: 0.012);
        return
        [
            .. from week in Enumerable.Range(0, Weeks)
               let summer = -Math.Cos(2 * Math.PI * week / 52)
               let holidays = Math.Exp(-Math.Pow(((week % 52) - 49.5) / 2, 2))
               let season = (summerPeak * summer) + (holidayPeak * holidays)
               select Math.Round(size * (1 + season + (exposure * economy[week]) + weather[week] + own[week])),
        ];
    }

    private static double[] Wave(RandomStream random, double persistence, double deviation)
    {
        double[] wave = new double[Weeks];
        new Simulation.Arma(persistence).Draw(wave, random, deviation * Math.Sqrt(1 - (persistence * persistence)));
        return wave;
    }
}
