using Fspda.IO;

namespace Fspda.Benchmarks;

/// <summary>All of Texas's placebos with seven predictors, beside those that match outcomes, on one thread.</summary>
internal static class PredictorSpeed
{
    public static int Run(string file)
    {
        var reading = new ReadOptions
        {
            Unit = "state",
            Time = "year",
            Outcome = "bmprison",
            Variables = ["poverty", "income", "alcohol", "aidscapita", "black", "perc1519"],
        };
        Panel panel = PanelReader.Read(file, reading);
        var plain = new FitOptions { Method = Method.SyntheticControl };
        FitOptions matching = plain with
        {
            Predictors =
            [
                "poverty", "income", "bmprison@1988,1990..1992", "alcohol@1990", "aidscapita@1990..1991",
                "black@1990..1992", "perc1519@1990",
            ],
        };

        (double slow, double quick) = (double.MaxValue, double.MaxValue);
        for (int round = 0; round < 3; round++)
        {
            slow = Math.Min(slow, Seconds(panel, matching, 1));
            quick = Math.Min(quick, Seconds(panel, plain, 50));
        }

        Console.WriteLine($"predictors {slow:F2} s, outcomes {quick:F4} s: {slow / quick:F0} x (at most 200)");
        return 0;
    }

    private static double Seconds(Panel panel, FitOptions options, int times)
    {
        TimeSpan start = Environment.CpuUsage.TotalTime;
        for (int i = 0; i < times; i++)
        {
            Pda.Placebo(panel, new Intervention("Texas", "1994"), options, new RunOptions { Threads = 1 });
        }

        return (Environment.CpuUsage.TotalTime - start).TotalSeconds / times;
    }
}
