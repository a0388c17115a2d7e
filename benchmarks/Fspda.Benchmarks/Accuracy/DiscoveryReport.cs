using Fspda.Numerics;
using Fspda.Uncertainty;

namespace Fspda.Benchmarks.Accuracy;

/// <summary>
/// False discoveries on real series. Each draw takes 200 untreated series of all the designs as its products, and gives
/// a tenth of them a lift of twice their own margin.
/// </summary>
internal static class DiscoveryReport
{
    private const int Products = 200;
    private const int Lifted = 20;

    public static int Run(string folder)
    {
        Case[] cases = [.. Directory.GetFiles(folder, "*.csv").Order(StringComparer.Ordinal).SelectMany(Case.Read)];
        Console.WriteLine("| Method | False among those found | Lifts found | By Holm's rule | Any found, no lifts |");
        foreach (Method method in (Method[])[Method.Forward, Method.Auto])
        {
            (double Plain, double Lifted)[] tests =
                Workers.Map(cases.Length, new RunOptions(), i => Test(cases[i], method));
            var random = new RandomStream(4);
            double[][] draws = [.. Enumerable.Range(0, 1000).Select(_ => Draw(tests, random))];
            IEnumerable<string> means = Enumerable.Range(0, 4).Select(k => $"{draws.Average(draw => draw[k]):P1}");
            Console.WriteLine($"| {method} | {string.Join(" | ", means)} |");
        }

        return 0;
    }

    private static double[] Draw((double Plain, double Lifted)[] tests, RandomStream random)
    {
        int[] drawn = random.Sample([.. Enumerable.Range(0, tests.Length)], Products);
        int[] lifted = random.Sample([.. Enumerable.Range(0, Products)], Lifted);
        double[] p = [.. drawn.Select((test, i) => lifted.Contains(i) ? tests[test].Lifted : tests[test].Plain)];
        double[] q = SeveralTests.BenjaminiHochberg(p), holm = SeveralTests.Holm(p);
        (double found, double real) = (q.Count(one => one < 0.05), lifted.Count(i => q[i] < 0.05));
        return
        [
            (found - real) / Math.Max(1, found),
            real / Lifted,
            lifted.Average(i => holm[i] < 0.05 ? 1 : 0),
            SeveralTests.BenjaminiHochberg([.. drawn.Select(test => tests[test].Plain)]).Min() < 0.05 ? 1 : 0,
        ];
    }

    private static (double Plain, double Lifted) Test(Case one, Method method)
    {
        (FitOptions options, RunOptions run) = (new() { Method = method }, new() { Threads = 1 });
        LeadingTest? Fit(Panel panel) => Pda.Fit(panel, one.Intervention, options, run).Inference.Leading;
        if (Fit(one.Panel) is not LeadingTest plain)
        {
            return (1, 1);
        }

        double[][] series = [.. one.Panel.Units.Select(unit => one.Panel[unit].ToArray())];
        series[one.Unit] = [.. series[one.Unit].Select((y, t) => t < one.Pre ? y : y + plain.Upper - plain.Lower)];
        return (plain.PValue, Fit(new Panel(one.Panel.Units, one.Panel.Periods, series))?.PValue ?? 1);
    }
}
