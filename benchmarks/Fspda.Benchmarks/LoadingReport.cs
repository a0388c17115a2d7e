using System.Diagnostics;
using Fspda.IO;
using nietras.SeparatedValues;

namespace Fspda.Benchmarks;

/// <summary>
/// What loading a wide CSV costs: memory beside the numbers' own eight bytes, and time beside a bare parse of the
/// same numbers by Sep, which builds no panel. The files are made up, and are removed afterwards.
/// </summary>
internal static class LoadingReport
{
    private const int Periods = 600;
    private const int Units = 10_000;
    private const int Rounds = 9;

    public static int Run()
    {
        DirectoryInfo folder = Directory.CreateTempSubdirectory("fspda-loading-");
        string path = Path.Combine(folder.FullName, "panel.csv");
        try
        {
            // A process's peak never falls, so memory is measured first.
            ReportMemory(path);
            ReportTime(path, "F4", "4 decimals");
            ReportTime(path, "R", "17 digits");
            return 0;
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    private static void ReportMemory(string path)
    {
        Write(path, 10 * Units, "F4");
        Panel panel = PanelReader.Read(path);
        double numbers = 8.0 * panel.Units.Count * panel.Periods.Count;
        using var process = Process.GetCurrentProcess();
        Console.WriteLine(
            $"{Periods} x {panel.Units.Count:N0}: peak memory {process.PeakWorkingSet64 / 1e6:N0} MB, "
            + $"{process.PeakWorkingSet64 / numbers:F2} x the numbers");
    }

    private static void ReportTime(string path, string format, string description)
    {
        Write(path, Units, format);
        (string Name, Func<double> Load)[] loaders =
        [
            ("Sep, bare parse", () => ParseWithSep(path)),
            ("one thread", () => PanelReader.Read(path, new() { Threads = 1 }).Values[0]),
            ($"{Environment.ProcessorCount} threads", () => PanelReader.Read(path).Values[0]),
        ];

        // They take turns, so that a busy moment slows them alike, and each keeps its best time.
        double[] best = [.. loaders.Select(_ => double.MaxValue)];
        for (int turn = 0; turn < Rounds * loaders.Length; turn++)
        {
            GC.Collect();
            long start = Stopwatch.GetTimestamp();
            loaders[turn % loaders.Length].Load();
            double milliseconds = Stopwatch.GetElapsedTime(start).TotalMilliseconds;
            best[turn % loaders.Length] = Math.Min(best[turn % loaders.Length], milliseconds);
        }

        Console.WriteLine($"{Periods} x {Units:N0}, {description}, {new FileInfo(path).Length / 1e6:N0} MB");
        for (int i = 0; i < loaders.Length; i++)
        {
            Console.WriteLine($"  {loaders[i].Name,-16} {best[i],6:N0} ms  {best[i] / best[0]:F2} x");
        }
    }

    private static double ParseWithSep(string path)
    {
        double sum = 0;
        using SepReader reader = Sep.Reader().FromFile(path);
        foreach (SepReader.Row row in reader)
        {
            for (int column = 1; column < row.ColCount; column++)
            {
                sum += row[column].Parse<double>();
            }
        }

        return sum;
    }

    private static void Write(string path, int units, string format)
    {
        var random = new Random(1);
        using var file = new StreamWriter(path) { NewLine = "\n" };
        file.WriteLine("t," + string.Join(',', Enumerable.Range(0, units).Select(unit => $"u{unit}")));
        Span<char> digits = stackalloc char[32];
        for (int t = 1; t <= Periods; t++)
        {
            file.Write(t);
            for (int unit = 0; unit < units; unit++)
            {
                ((4 * random.NextDouble()) - 2).TryFormat(digits, out int length, format, file.FormatProvider);
                file.Write(',');
                file.Write(digits[..length]);
            }

            file.WriteLine();
        }
    }
}
