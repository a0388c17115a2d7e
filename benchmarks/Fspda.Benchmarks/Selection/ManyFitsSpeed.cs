using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Fspda.Kernels;
using Fspda.Numerics;

namespace Fspda.Benchmarks.Selection;

/// <summary>Many fits on one panel, and their kernel beside the processor's peak.</summary>
internal static class ManyFitsSpeed
{
    public static int Run(string[] args)
    {
        if (args is not [string scratch, string tool])
        {
            Console.Error.WriteLine("usage: many-fits SCRATCH-FOLDER FSPDA");
            return 2;
        }

        // Under the default rule, more controls also mean more steps.
        object[] fewer = Command("placebo", new(200, 2000), "--max-placebos", 199);
        object[] more = Command("placebo", new(200, 20_000), "--max-placebos", 199);
        Over("199 placebos of 20,000 controls, over 2,000", more, fewer);
        Over("The same with --size 10", [.. more, "--size", 10], [.. fewer, "--size", 10]);

        // With the post-period, this is 730 days of 200 markets.
        object[] fit = Command("fit", new(609, 199), "--method", "auto");
        fit[5] = 702;
        object[] plan = ["plan", fit[1], "--horizon", 14, 28, "--group-size", 2, 3, 4, 5, "--quiet"];
        Over("plan on 200 x 730, over fit --method auto", plan, fit);
        Kernel();
        return 0;

        object[] Command(string verb, Workload workload, params object[] rest)
        {
            string file = Path.Join(scratch, $"{workload.Setting.Controls}.csv");
            workload.WriteCsv(file);
            return [verb, file, "--treated", "u0", "--start", workload.Setting.Pre, "--quiet", .. rest];
        }

        void Over(string what, object[] words, object[] baseline)
        {
            double[] times = Race.Medians(Job(tool, words), Job(tool, baseline));
            Console.WriteLine($"{what}: {times[0] / times[1]:F1} times as long ({times[0]:F2} s)");
        }
    }

    private static Action Job(string program, object[] words) => () => Race.Launch(program, words);

    /// <summary>On one thread, with vectors of four as in the installed tool. Packing is counted.</summary>
    private static void Kernel()
    {
        const int Rounds = 20_000_000;
        PanelMatrix controls = new Workload(200, 2000).Controls;
        using var products = new CrossProducts(controls, 200, ProductKernel.OfWidth(4));
        var run = new RunOptions { Threads = 1 };
        TrainingRows[] moves = [.. Enumerable.Range(0, 5).Select(k => new TrainingRows(200, 40 * k, 40 * (k + 1)))];
        double[] times =
            Race.Medians(() => Peak(Rounds), () => Array.ForEach(moves, rows => products.MoveTo(rows, run)));

        // Each move takes 40 rows in, 40 out, and two for the centring.
        double peak = 2.0 * 12 * 4 * Rounds / times[0];
        double reached = 2.0 * moves.Length * 82 * controls.Columns * controls.Columns / times[1];
        Console.WriteLine($"The cross-products' kernel: {reached / peak:P0} of a peak of {peak / 1e9:F0} GFLOPS");
    }

    /// <summary>Twelve independent multiply-adds in registers, which is all that a core can do.</summary>
    [MethodImpl(MethodImplOptions.NoInlining | MethodImplOptions.AggressiveOptimization)]
    private static double Peak(int rounds)
    {
        Vector256<double> x = Vector256.Create(1.0 / rounds), y = x + x;
        Vector256<double> a = x, b = a + x, c = b + x, d = c + x, e = d + x, f = e + x;
        Vector256<double> g = f + x, h = g + x, i = h + x, j = i + x, k = j + x, l = k + x;
        for (int round = 0; round < rounds; round++)
        {
            a = Vector256.MultiplyAddEstimate(x, y, a);
            b = Vector256.MultiplyAddEstimate(x, y, b);
            c = Vector256.MultiplyAddEstimate(x, y, c);
            d = Vector256.MultiplyAddEstimate(x, y, d);
            e = Vector256.MultiplyAddEstimate(x, y, e);
            f = Vector256.MultiplyAddEstimate(x, y, f);
            g = Vector256.MultiplyAddEstimate(x, y, g);
            h = Vector256.MultiplyAddEstimate(x, y, h);
            i = Vector256.MultiplyAddEstimate(x, y, i);
            j = Vector256.MultiplyAddEstimate(x, y, j);
            k = Vector256.MultiplyAddEstimate(x, y, k);
            l = Vector256.MultiplyAddEstimate(x, y, l);
        }

        return Vector256.Sum(a + b + c + d + e + f + g + h + i + j + k + l);
    }
}
