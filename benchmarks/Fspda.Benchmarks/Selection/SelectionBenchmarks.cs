using BenchmarkDotNet.Attributes;

namespace Fspda.Benchmarks.Selection;

/// <summary>A selection of R controls at 500 × 10,000, beside R + 1 plain reads of the same data.</summary>
[MemoryDiagnoser]
[InProcess]
public class SelectionBenchmarks
{
    private readonly Workload workload = new(500, 10_000);
    private readonly RunOptions run = new();

    [Params(5, 20)]
    public int Size { get; set; }

    [Benchmark(Baseline = true)]
    public void Reads()
    {
        for (int pass = 0; pass <= Size; pass++)
        {
            ReadPass.Run(workload.Controls, workload.Setting.Pre, run);
        }
    }

    [Benchmark]
    public double Selection() => workload.Select(run, Size).Intercept;

    [Benchmark]
    public double FitWithBothTests() =>
        Pda.Fit(workload.Panel, workload.Intervention, new FitOptions { Size = Size }, run).Effect.Average;
}
