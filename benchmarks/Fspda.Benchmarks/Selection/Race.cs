using System.Diagnostics;
using System.Globalization;

namespace Fspda.Benchmarks.Selection;

/// <summary>Times jobs in turn, so that whatever else the machine does slows them alike.</summary>
internal static class Race
{
    private static readonly TimeSpan WarmUp = TimeSpan.FromSeconds(1);
    private static readonly TimeSpan Course = TimeSpan.FromSeconds(3);

    /// <summary>Each job's median time in seconds, over at least five rounds after a warm-up.</summary>
    public static double[] Medians(params Action[] jobs)
    {
        Rounds(jobs, WarmUp, fewest: 1);
        List<double[]> rounds = Rounds(jobs, Course, fewest: 5);
        return [.. jobs.Select((_, job) => rounds.Select(round => round[job]).Order().ElementAt(rounds.Count / 2))];
    }

    /// <summary>One run's time in seconds, for a job so long that repeating it would add little.</summary>
    public static double Once(Action job) => Rounds([job], TimeSpan.Zero, fewest: 1)[0][0];

    /// <summary>Runs a program to its end and returns what it printed.</summary>
    public static string Launch(string program, params object[] arguments)
    {
        var start = new ProcessStartInfo(program, arguments.Select(argument => $"{argument}"))
        {
            RedirectStandardOutput = true,
        };

        // Machines set these to work round faults in old versions of OpenBLAS, and they would slow NumPy.
        start.Environment.Remove("OPENBLAS_CORETYPE");
        start.Environment.Remove("OPENBLAS_L2_SIZE");
        using Process process =
            Process.Start(start) ?? throw new InvalidOperationException($"{program} did not start.");
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return process.ExitCode == 0 ? output.Trim() : throw new InvalidOperationException($"{program} failed.");
    }

    /// <summary>Runs a program under GNU time, which writes into a scratch folder.</summary>
    public static double PeakKilobytes(string scratch, string program, params object[] arguments)
    {
        string record = Path.Combine(scratch, "peak");
        Launch("/usr/bin/time", ["--format=%M", $"--output={record}", program, .. arguments]);
        return double.Parse(File.ReadAllText(record), CultureInfo.InvariantCulture);
    }

    private static List<double[]> Rounds(Action[] jobs, TimeSpan length, int fewest)
    {
        var rounds = new List<double[]>();
        for (var clock = Stopwatch.StartNew(); rounds.Count < fewest || clock.Elapsed < length;)
        {
            rounds.Add(Array.ConvertAll(jobs, job =>
            {
                long start = Stopwatch.GetTimestamp();
                job();
                return (Stopwatch.GetTimestamp() - start) / (double)Stopwatch.Frequency;
            }));
        }

        return rounds;
    }
}
