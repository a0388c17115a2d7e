using System.Globalization;
using System.Runtime.InteropServices;
using Fspda.Kernels;
using Fspda.Studies.Simulation;

namespace Fspda.Benchmarks.Selection;

/// <summary>
/// The speed figures of docs/how-it-works/performance.md, each a ratio of two times from this run. benchmarks/run calls
/// it.
/// </summary>
internal sealed class SpeedReport(string scratch, string tool, string watches)
{
    /// <summary>Debian's own Python, which is the one that sees Debian's NumPy.</summary>
    private const string Python = "/usr/bin/python3";
    private const string Baseline = "benchmarks/numpy_baseline.py";

    private readonly RunOptions run = new();

    private string Doubles => Path.Combine(scratch, "panel.bin");

    /// <summary>
    /// Takes a scratch folder, the installed tool, the watches' file, and optionally the parts to run.
    /// </summary>
    public static int Run(string[] args)
    {
        if (args is not [string scratch, string tool, string watches, .. string[] parts])
        {
            Console.Error.WriteLine(
                "usage: speed SCRATCH FSPDA WATCHES [reads|numpy|sharing|scaling|simulate|process]...");
            return 2;
        }

        var report = new SpeedReport(scratch, tool, watches);
        (string Name, Action Measure)[] all =
        [
            ("reads", report.Reads), ("numpy", report.NumPy), ("sharing", report.Sharing),
            ("scaling", report.Scaling), ("simulate", Simulate), ("process", report.WholeProcess),
        ];
        Describe();
        Array.ForEach(
            Array.FindAll(all, part => parts.Length == 0 || parts.Contains(part.Name)), part => part.Measure());
        return 0;
    }

    private static void Describe()
    {
        string? processor = File.ReadLines("/proc/cpuinfo")
            .FirstOrDefault(line => line.StartsWith("model name", StringComparison.Ordinal));
        int bits = 64 * Kernel.For(rows: 8, columns: 1).Width;
        Console.WriteLine($"{processor?.Split(':')[1].Trim()}, {Environment.ProcessorCount} cores, {bits}-bit vectors");
        Console.WriteLine(string.Join(
            ", ",
            RuntimeInformation.FrameworkDescription,
            Race.Launch(
                Python, "-c", "import numpy, pandas; print(f'NumPy {numpy.__version__}, pandas {pandas.__version__}')"),
            Race.Launch("Rscript", "-e", "cat(R.version.string)")));
    }

    private static void Row(
        string what, double numerator, double denominator, string unit = "ms", double scale = 1000) =>
        Console.WriteLine(
            $"{what,-66}{numerator / denominator,7:F2}   ({scale * numerator:G4} / {scale * denominator:G4} {unit})");

    private static void Simulate()
    {
        var options = new SimulationOptions { Replications = 300 };
        double[] times = Race.Medians(
            () => Pda.Simulate(options, new() { Threads = 1 }), () => Pda.Simulate(options, new() { Threads = 2 }));
        Row(
            "Table 1, a replication on one thread over two",
            times[0],
            times[1],
            scale: 1000.0 / (6 * options.Replications));
    }

    private void Reads()
    {
        foreach (Workload workload in (Workload[])[new(500, 10_000), new(1000, 100_000)])
        {
            foreach (int size in (int[])[5, 20])
            {
                double[] times = Race.Medians(() => workload.Select(run, size), () =>
                {
                    for (int pass = 0; pass <= size; pass++)
                    {
                        ReadPass.Run(workload.Controls, workload.Setting.Pre, run);
                    }
                });
                Row($"Selecting {size} over {size + 1} reads, {workload}", times[0], times[1]);
            }
        }
    }

    private void NumPy()
    {
        foreach (Workload workload in (Workload[])[new(35, 87), new(200, 1000), new(500, 10_000)])
        {
            string[] answer = Ask("select", workload).Split(' ');
            Estimators.LinearModel model = workload.Select(run);
            if (!answer.Skip(1).SequenceEqual(model.Columns.Select(Sample.Name)))
            {
                throw new InvalidOperationException($"NumPy chose other controls at {workload}.");
            }

            double ours = Race.Medians(() => workload.Select(run))[0];
            Row($"NumPy over fspda, {workload}, {model.Path?.Columns.Count} steps", Number(answer[0]), ours);
        }
    }

    private void Sharing()
    {
        var wide = new Workload(500, 10_000);
        foreach (int? size in (int?[])[null, 10, 50])
        {
            double[] times = Race.Medians(
                () => Pda.Fit(wide.Panel, wide.Intervention, new FitOptions { Size = size }, run),
                () => wide.Select(run, size));
            Row(
                $"Fit with both tests over bare selection, {wide}, {(size is null ? "by mbic" : $"size {size}")}",
                times[0],
                times[1]);
        }

        var workload = new Workload(200, 1000);
        double ours = Race.Medians(() => Pda.Placebo(workload.Panel, workload.Intervention, run: run))[0];
        Row($"Looping NumPy over fspda's placebos, {workload}", Number(Ask("placebos", workload)), ours);
    }

    /// <summary>
    /// Both panels are far larger than any cache, so that the ratio is the algorithm's and not the hardware's.
    /// </summary>
    private void Scaling()
    {
        Workload[] pair = [new(1000, 20_000), new(1000, 200_000)];
        double[] times = Race.Medians(() => pair[1].Select(run, 10), () => pair[0].Select(run, 10));
        Row($"Time per step, {pair[1]} over {pair[0]}", times[0], times[1], scale: 100);
    }

    private void WholeProcess()
    {
        string csv = Path.Combine(scratch, "panel.csv");
        string[] fit = ["fit", csv, "--treated", "u0", "--start", "500", "--quiet", "--json"];
        new Workload(500, 10_000).WriteCsv(csv);
        double[] times =
            Race.Medians(() => Race.Launch(Python, Baseline, "csv", csv, 500), () => Race.Launch(tool, fit));
        Row("pandas and NumPy over `fspda fit`, 600 x 10,000 CSV", times[0], times[1]);

        double small = PeakKilobytes([.. fit, "--size", "10"]);
        new Workload(500, 100_000).WriteCsv(csv);
        Row(
            "Peak memory of `fspda fit`, 100,000 over 10,000 controls",
            PeakKilobytes([.. fit, "--size", "10"]),
            small,
            "MB",
            0.001);
        if (File.Exists(watches))
        {
            times = Race.Medians(
                () => Race.Launch("Rscript", "-e", "x <- read.csv(commandArgs(TRUE))", watches),
                () => Race.Launch(tool, "fit", watches, "--treated", "watches", "--start", "2013-01"));
            Row("R starting and reading the watches over `fspda fit`", times[0], times[1]);
        }
    }

    private double PeakKilobytes(string[] arguments) => Race.PeakKilobytes(scratch, tool, arguments);

    private string Ask(string mode, Workload workload)
    {
        workload.WriteDoubles(Doubles);
        return Race.Launch(Python, Baseline, mode, Doubles, workload.Setting.Pre, workload.Setting.Periods);
    }

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);
}
