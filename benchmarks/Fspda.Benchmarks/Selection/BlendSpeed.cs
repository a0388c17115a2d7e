namespace Fspda.Benchmarks.Selection;

/// <summary>What <c>auto</c> and its interval cost, beside a default fit.</summary>
internal static class BlendSpeed
{
    public static int Run(string[] args)
    {
        if (args is not [string scratch, string tool])
        {
            Console.Error.WriteLine("usage: auto-speed SCRATCH-FOLDER FSPDA");
            return 2;
        }

        string file = Path.Combine(scratch, "auto.csv");
        var large = new Workload(500, 10_000);
        var larger = new Workload(500, 40_000);
        Report($"auto at {large}, over a default fit", () => Fit(large, Method.Auto), () => Fit(large, default));
        Report($"auto at {larger}, over {large}", () => Fit(larger, Method.Auto), () => Fit(large, Method.Auto));
        large.WriteCsv(file);
        Console.WriteLine($"Peak memory at {large}, over a default fit's: {Peak("auto") / Peak("forward"):F2}");
        return 0;

        object[] Command(string verb, Workload workload, string method) =>
            [verb, file, "--treated", "u0", "--start", workload.Setting.Pre, "--method", method, "--quiet"];

        double Peak(string method) => Race.PeakKilobytes(scratch, tool, Command("fit", large, method));
    }

    private static void Fit(Workload workload, Method method) =>
        Pda.Fit(workload.Panel, workload.Intervention, new FitOptions { Method = method });

    private static void Report(string what, Action ours, Action baseline)
    {
        double[] times = Race.Medians(ours, baseline);
        Console.WriteLine($"{what}: {times[0] / times[1]:F2} ({1000 * times[0]:F0} ms, {1000 * times[1]:F0} ms)");
    }
}
