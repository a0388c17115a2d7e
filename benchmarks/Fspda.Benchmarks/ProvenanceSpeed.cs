using Fspda.Benchmarks.Selection;

namespace Fspda.Benchmarks;

/// <summary>What a result's provenance adds to a plain fit. Only the JSON takes the data's checksum.</summary>
internal static class ProvenanceSpeed
{
    public static int Run(string scratch, string tool)
    {
        string file = Path.Combine(scratch, "provenance.csv");
        foreach (Workload workload in (Workload[])[new(35, 87), new(200, 1000), new(500, 10_000)])
        {
            workload.WriteCsv(file);
            object[] fit = ["fit", file, "--treated", "u0", "--start", workload.Setting.Pre, "--quiet"];
            double[] times = Race.Medians(() => Race.Launch(tool, [.. fit, "--json"]), () => Race.Launch(tool, fit));
            Console.WriteLine(
                $"fit --json at {workload}, over the same without: {times[0] / times[1]:F2} "
                + $"({1000 * times[0]:F1} ms, {1000 * times[1]:F1} ms)");
        }

        return 0;
    }
}
