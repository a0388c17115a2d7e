using System.Diagnostics;
using System.Globalization;
using Fspda.Estimators;
using Fspda.Estimators.Penalised;
using Fspda.Estimators.Subsets;
using Fspda.Numerics;

namespace Fspda.Benchmarks.EveryMethod;

/// <summary>
/// Our half of <c>beside-r.sh</c>. It writes made-up problems to a folder, with our answers and our times on one
/// thread, for <c>beside-r.R</c> to solve again and compare.
/// </summary>
internal static class BesideR
{
    private const string Usage = "beside-r FOLDER";

    private static readonly RunOptions OneThread = new() { Threads = 1 };

    public static int Run(string[] args)
    {
        if (args is not [string folder] || !Directory.Exists(folder))
        {
            Console.Error.WriteLine($"usage: {Usage}");
            return 2;
        }

        foreach ((string design, double strength) in new[] { ("factors", 1.0), ("independent", 0.0) })
        {
            Measure(Path.Combine(folder, $"subsets-35-{design}"), 100, 35, strength, BestRss);
            Measure(Path.Combine(folder, $"subsets-45-{design}"), 100, 45, strength, BestRss);
            Measure(Path.Combine(folder, $"lasso-1000-{design}"), 200, 1000, strength, WholePath);
        }

        return 0;
    }

    /// <summary>The least RSS at each size from 1 to 10.</summary>
    private static double[] BestRss(PanelMatrix controls, FitTask task) =>
        new BestSubset(new FitOptions()).RssBySize(controls, task, 10, OneThread)[1..];

    /// <summary>λ, the intercept and every coefficient, at each of the 100 values: more than a fit needs.</summary>
    private static double[] WholePath(PanelMatrix controls, FitTask task)
    {
        using var path = new LassoPath(controls, task, intercept: true, factors: null, OneThread);
        double[] grid = path.DefaultGrid();
        double[] table = new double[grid.Length * (controls.Columns + 2)];
        for (int i = 0; i < grid.Length; i++)
        {
            LinearModel model = path.Model(path.MoveTo(grid[i]));
            Span<double> row = table.AsSpan(i * (controls.Columns + 2));
            (row[0], row[1]) = (grid[i], model.Intercept);
            for (int k = 0; k < model.Columns.Length; k++)
            {
                row[model.Columns[k] + 2] = model.Coefficients[k];
            }
        }

        return table;
    }

    private static void Measure(
        string stem, int rows, int columns, double strength, Func<PanelMatrix, FitTask, double[]> solve)
    {
        (double[] target, double[] values) = Draw(rows, columns, strength);
        var controls = PanelMatrix.Packed(values, rows, columns);
        var task = new FitTask(target, new TrainingRows(rows), controls.AllColumns());

        // The shortest of many runs, as on R's side. Two seconds lets the JIT finish.
        double shortest = double.PositiveInfinity;
        for (var total = Stopwatch.StartNew(); total.Elapsed.TotalSeconds < 2;)
        {
            long start = Stopwatch.GetTimestamp();
            solve(controls, task);
            shortest = Math.Min(shortest, Stopwatch.GetElapsedTime(start).TotalSeconds);
        }

        Write(stem + ".data", [rows, .. target, .. values]);
        Write(stem + ".answer", [shortest, .. solve(controls, task)]);
    }

    /// <summary>
    /// Controls are noise plus four common factors times a strength. The target is five of them plus noise.
    /// </summary>
    private static (double[] Target, double[] Values) Draw(int rows, int columns, double strength)
    {
        var random = new RandomStream(1, rows, columns);
        double[][] factors = [Noise(rows), Noise(rows), Noise(rows), Noise(rows)];
        double[] target = Noise(rows);
        double[] values = Noise(rows * columns);
        for (int j = 0; j < columns; j++)
        {
            Span<double> column = values.AsSpan(j * rows, rows);
            foreach (double[] factor in factors)
            {
                Vectors.AddScaled(column, strength * random.Uniform(0, 2), factor);
            }

            Vectors.AddScaled(target, j < 5 ? 0.3 : 0, column);
        }

        return (target, values);

        double[] Noise(int count) => [.. Enumerable.Range(0, count).Select(_ => random.Normal())];
    }

    private static void Write(string path, double[] numbers) =>
        File.WriteAllLines(path, numbers.Select(number => number.ToString("R", CultureInfo.InvariantCulture)));
}
