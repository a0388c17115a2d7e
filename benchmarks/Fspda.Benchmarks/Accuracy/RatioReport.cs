using Fspda.Numerics;

namespace Fspda.Benchmarks.Accuracy;

/// <summary>
/// False alarms for a made-up order value with no effect: 20 shops of very different sizes, 84 days before the start
/// and 28 from it on, and one day in the test with five times the orders.
/// </summary>
internal static class RatioReport
{
    private const int Shops = 20;
    private const int Days = 112;
    private const int Panels = 400;

    public static int Run()
    {
        Console.WriteLine("| Method | Orders a day | Treated | Empty days | Alarms, average | Alarms, total |");
        foreach ((Method method, double orders, int treated) in
            from method in (Method[])[Method.Forward, Method.Auto]
            from orders in (double[])[30, 2]
            from treated in (int[])[1, 3]
            select (method, orders, treated))
        {
            var options = new FitOptions { Method = method, Denominator = "orders" };
            double[][] cases = Workers.Map<double[]>(Panels, new RunOptions(), number =>
            {
                (Panel panel, double empty) = Draw(number, orders);
                FitResult fit = Pda.Fit(
                    panel, new Intervention(panel.Units.Take(treated), "85"), options, new RunOptions { Threads = 1 });
                bool totalAlarms = fit.Effect.Absolute is { TotalLower: > 0 } or { TotalUpper: < 0 };
                return [empty, fit.Inference.Leading?.ExcludesZero == true ? 1 : 0, totalAlarms ? 1 : 0];
            });
            IEnumerable<string> means = Enumerable.Range(0, 3).Select(k => $"{cases.Average(one => one[k]):P1}");
            Console.WriteLine($"| {method} | {orders} | {treated} | {string.Join(" | ", means)} |");
        }

        return 0;
    }

    private static (Panel Panel, double Empty) Draw(int number, double usual)
    {
        var random = new Random(number);
        double Exponential() => -Math.Log(1 - random.NextDouble());
        double[] market = [.. Enumerable.Range(0, Days).Select(_ => 45 + (10 * random.NextDouble()))];
        (double[] revenue, double[] orders) = (new double[Shops * Days], new double[Shops * Days]);
        for (int shop = 0; shop < Shops; shop++)
        {
            double size = usual * Math.Pow(3, (2 * random.NextDouble()) - 1);
            double price = 0.5 + random.NextDouble();
            for (int day = 0; day < Days; day++)
            {
                for (double clock = Exponential(); clock < size * (day == 100 ? 5 : 1); clock += Exponential())
                {
                    orders[(shop * Days) + day]++;
                    revenue[(shop * Days) + day] += price * market[day] * (0.5 + (0.5 * Exponential()));
                }
            }
        }

        var panel = Panel.Wrap(
            [.. Enumerable.Range(0, Shops).Select(shop => $"s{shop}")],
            [.. Enumerable.Range(1, Days).Select(day => Period.FromOrdinal(Frequency.Number, day))],
            revenue,
            new PanelDetails { Columns = [new PanelColumn("orders", orders)] });
        return (panel, orders.Average(count => count == 0 ? 1 : 0));
    }
}
