using System.Text;
using Fspda.Benchmarks.Selection;
using Fspda.IO;

namespace Fspda.Benchmarks;

/// <summary>
/// One run for 200 made-up products, beside a run for each on a file of its own rows; and the memory in use as the
/// results come in.
/// </summary>
internal static class EachSpeed
{
    private const int Products = 200;
    private const string Header = "product,shop,week,sales\n";
    private static readonly Question Question = Question.Fit(new Intervention("s0", "97"));

    public static int Run()
    {
        string[] rows = [.. Enumerable.Range(0, Products).Select(Rows)];
        Request[] separate = Array.ConvertAll(rows, Ask);
        Request together = Ask(string.Concat(rows)) with { Each = "product" };
        foreach (Method method in (Method[])[Method.Forward, Method.Auto])
        {
            var options = new FitOptions { Method = method };
            void Each() => (together with { Options = options }).Run();
            void Apart() => Array.ForEach(separate, one => (one with { Options = options }).Run());
            (double Clock, double Cpu)[][] rounds =
                [.. Enumerable.Range(0, method == Method.Auto ? 3 : 9).Select(_ => new[] { Time(Each), Time(Apart) })];
            double Ratio(Func<(double Clock, double Cpu), double> of) =>
                rounds.Min(round => of(round[0])) / rounds.Min(round => of(round[1]));
            Console.WriteLine(
                $"{method}: {rounds.Min(round => round[0].Clock):F2} s, which is {Ratio(time => time.Clock):F2} x the "
                + $"separate fits' time and {Ratio(time => time.Cpu):F2} x their processor time");
        }

        var memory = new HeapWatch();
        together.Run(new RunOptions { Threads = 1, Progress = memory });
        Console.WriteLine(
            $"heap after 20 results {memory.Bytes[0] / 1e6:F2} MB, after {Products} {memory.Bytes[^1] / 1e6:F2} MB: "
            + $"{(memory.Bytes[^1] - memory.Bytes[0]) / (Products - 20.0):F0} bytes a result");
        return 0;
    }

    private static (double Clock, double Cpu) Time(Action job)
    {
        TimeSpan before = Environment.CpuUsage.TotalTime;
        return (Race.Once(job), (Environment.CpuUsage.TotalTime - before).TotalSeconds);
    }

    private static Request Ask(string rows)
    {
        byte[] bytes = Encoding.UTF8.GetBytes(Header + rows);
        return new(Input.FromStream("products", () => new MemoryStream(bytes)), Question)
        {
            Reading = new() { Unit = "shop", Time = "week", Outcome = "sales" },
        };
    }

    /// <summary>Thirty shops and 104 weeks.</summary>
    private static string Rows(int product)
    {
        var random = new Random(product);
        double[] market = [.. Enumerable.Range(0, 105).Select(_ => 100 + (20 * random.NextDouble()))];
        return string.Concat(
            from shop in Enumerable.Range(0, 30)
            from week in Enumerable.Range(1, 104)
            select $"p{product},s{shop},{week},{market[week] + shop + (10 * random.NextDouble()):F2}\n");
    }

    /// <summary>Notes the live heap at each twentieth result.</summary>
    private sealed class HeapWatch : IProgress<double>
    {
        public List<long> Bytes { get; } = [];

        public void Report(double value)
        {
            if (Math.Round(value * Products) % 20 == 0)
            {
                Bytes.Add(GC.GetTotalMemory(forceFullCollection: true));
            }
        }
    }
}
