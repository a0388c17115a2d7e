using System.Diagnostics;
using Fspda.IO;

namespace Fspda.Benchmarks;

/// <summary>
/// Summing ten million made-up orders by region and day, beside reading a long panel with as many rows of the same
/// length, and beside summing a tenth of them.
/// </summary>
internal static class SummingReport
{
    private const int Rows = 10_000_000;
    private static readonly ReadOptions Plain = new() { Unit = "region", Time = "at", Outcome = "amount" };
    private static readonly ReadOptions Summed = Plain with { Aggregate = Aggregate.Sum, Per = Frequency.Day };

    public static int Run()
    {
        DirectoryInfo folder = Directory.CreateTempSubdirectory("fspda-summing-");
        string orders = Path.Combine(folder.FullName, "orders.csv");
        string panel = Path.Combine(folder.FullName, "panel.csv");
        try
        {
            // A process's peak never falls, so the smaller file goes first.
            var random = new Random(1);
            foreach (int rows in (int[])[Rows / 10, Rows])
            {
                Write(orders, rows, row => (random.Next(200), 730.0 * row / rows));
                PanelReader.Read(orders, Summed);
                using var process = Process.GetCurrentProcess();
                Console.WriteLine($"{rows:N0} orders: peak memory {process.PeakWorkingSet64 / 1e6:N0} MB");
            }

            Write(panel, Rows, row => (row % 5000, row / 5000));
            (double summing, double reading) = (double.MaxValue, double.MaxValue);
            for (int round = 0; round < 3; round++)
            {
                summing = Math.Min(summing, Seconds(orders, Summed));
                reading = Math.Min(reading, Seconds(panel, Plain));
            }

            Console.WriteLine($"summing {summing:F2} s, reading {reading:F2} s: {summing / reading:F2} x");
            return 0;
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    private static double Seconds(string path, ReadOptions options)
    {
        GC.Collect();
        long start = Stopwatch.GetTimestamp();
        PanelReader.Read(path, options);
        return Stopwatch.GetElapsedTime(start).TotalSeconds;
    }

    private static void Write(string path, int rows, Func<int, (int Region, double Day)> place)
    {
        using var file = new StreamWriter(path) { NewLine = "\n" };
        file.WriteLine("id,at,region,amount");
        for (int row = 0; row < rows; row++)
        {
            (int region, double day) = place(row);
            file.WriteLine($"{row},{new DateTime(2022, 1, 1).AddDays(day):s},r{region:0000},{row % 9973 / 100.0:F2}");
        }
    }
}
