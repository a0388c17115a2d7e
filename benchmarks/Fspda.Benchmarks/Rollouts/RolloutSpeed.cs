using System.Diagnostics;
using System.Globalization;
using Fspda.Numerics;

namespace Fspda.Benchmarks.Rollouts;

/// <summary>
/// The command from file to result on made-up rollouts of 20 years with a third treated, beside <c>inspect</c> on the
/// same file, and beside R's did where the Rscript on the path has it. GNU time measures each; the best of three
/// counts.
/// </summary>
internal static class RolloutSpeed
{
    private const int Units = 30_000;
    private const int Years = 20;
    private const int Rounds = 3;

    private static readonly string[] Columns = ["--unit", "unit", "--time", "year", "--outcome", "y"];

    public static int Run(string folder, string program, string script)
    {
        (string small, string large) = (Write(folder, Units / 10), Write(folder, Units));
        Cost inspect = Best(program, ["inspect", large, .. Columns]);
        Console.WriteLine(
            "| Run | Seconds | Over `inspect` | CPU over `inspect` | Memory | Over a tenth of the units |");
        Row("`inspect`", inspect, null);
        foreach (string method in (string[])["callaway-santanna", "imputation", "auto"])
        {
            string[] options = [.. Columns, "--treatment", "first", "--method", method];
            Row(
                $"`{method}`",
                Best(program, ["staggered", large, .. options]),
                Best(program, ["staggered", small, .. options]));
        }

        if (Once("Rscript", ["-e", "library(did)"]) is not null)
        {
            Row("R's `did`", Best("Rscript", [script, large]), Best("Rscript", [script, small]));
        }

        return 0;

        void Row(string name, Cost cost, Cost? tenth) => Console.WriteLine(
            $"| {name} | {cost.Seconds:F2} | {cost.Seconds / inspect.Seconds:F1} | {cost.Cpu / inspect.Cpu:F1} | "
            + $"{cost.Megabytes:F0} MB | {cost.Seconds / tenth?.Seconds:F1} |");
    }

    private static Cost Best(string program, string[] words)
    {
        Cost[] runs =
        [
            .. Enumerable.Range(0, Rounds)
                .Select(_ => Once(program, words) ?? throw new InvalidOperationException($"{program} failed.")),
        ];
        return new(runs.Min(run => run.Seconds), runs.Min(run => run.Cpu), runs.Max(run => run.Megabytes));
    }

    private static Cost? Once(string program, string[] words)
    {
        var start = new ProcessStartInfo("/usr/bin/time", ["-f", "%e %U %S %M", program, .. words])
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        using Process process = Process.Start(start)!;
        Task<string> errors = process.StandardError.ReadToEndAsync();
        process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        double[] Figures() => Array.ConvertAll(
            errors.Result.TrimEnd().Split('\n')[^1].Split(' '),
            word => double.Parse(word, CultureInfo.InvariantCulture));
        return process.ExitCode == 0 && Figures() is [double wall, double user, double system, double kilobytes]
            ? new(wall, user + system, kilobytes / 1000)
            : null;
    }

    /// <summary>Each unit is a level, a loading on a common path and a persistent error. The effect is 1.</summary>
    private static string Write(string folder, int units)
    {
        string path = Path.Combine(folder, $"rollout-{units}.csv");
        var random = new RandomStream(1, units);
        using var file = new StreamWriter(path) { NewLine = "\n" };
        file.WriteLine("unit,year,y,first");
        for (int unit = 0; unit < units; unit++)
        {
            int first = unit % 3 == 0 ? 2009 + (unit / 3 % 5 * 2) : 0;
            (double level, double loading, double error) = (50 + (5 * random.Normal()), 1 + (0.3 * random.Normal()), 0);
            for (int year = 2001; year <= 2000 + Years; year++)
            {
                error = (0.6 * error) + random.Normal();
                double y = level + (loading * Math.Sin(year / 3.0)) + error + (first > 0 && year >= first ? 1 : 0);
                file.WriteLine($"{unit + 1},{year},{y:F3},{first}");
            }
        }

        return path;
    }

    private sealed record Cost(double Seconds, double Cpu, double Megabytes);
}
