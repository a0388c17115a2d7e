using System.Globalization;
using CsCheck;
using Fspda.Numerics;

namespace Fspda.Tests;

/// <summary>
/// Made-up panels. Unit "y" is treated, the controls are "x1", "x2" and so on, and periods count from 0.
/// </summary>
internal static class MadeUp
{
    /// <summary>Series driven by three shared factors, the treated one first.</summary>
    public static double[][] Series(long seed, int periods, int controls, double noise = 0.5)
    {
        var random = new RandomStream(seed);
        double[][] factors = [Noise(random, periods), Noise(random, periods), Noise(random, periods)];
        return
        [
            .. Enumerable.Range(0, controls + 1).Select(_ =>
            {
                double level = random.Uniform(8, 12);
                double[] loadings = [random.Uniform(0.5, 1), random.Uniform(-1, 1), random.Uniform(-1, 1)];
                return Enumerable.Range(0, periods)
                    .Select(t => level + loadings.Zip(factors, (l, f) => l * f[t]).Sum() + (noise * random.Normal()))
                    .ToArray();
            }),
        ];
    }

    public static double[] Noise(RandomStream random, int length) =>
        [.. Enumerable.Range(0, length).Select(_ => random.Normal())];

    public static Panel Panel(params double[][] series) => new(
        [.. series.Select((_, j) => j == 0 ? "y" : $"x{j}")],
        [.. series[0].Select((_, t) => Period.FromNumber(t))],
        series);

    /// <summary>The numbers of a plain wide file, under these names and periods.</summary>
    public static Panel Read(string path)
    {
        string[][] rows = [.. File.ReadLines(path).Skip(1).Select(line => line.Split(','))];
        return Panel([.. Enumerable.Range(1, rows[0].Length - 1).Select(Column)]);

        double[] Column(int j) => Array.ConvertAll(rows, row => double.Parse(row[j], CultureInfo.InvariantCulture));
    }

    /// <summary>The panel with one further column, as a long file would give it.</summary>
    public static Panel With(this Panel panel, string column, double[][] values) =>
        Fspda.Panel.Wrap(
            panel.Units,
            panel.Periods,
            panel.Values,
            new() { Columns = [new(column, [.. values.SelectMany(v => v)])] });

    public static Intervention From(int start) => new("y", $"{start}");

    public static FitResult Fit(double[][] series, int start, FitOptions options = null) =>
        Pda.Fit(Panel(series), From(start), options);

    public static string[] Chosen(this FitResult fit) => [.. fit.Model.Controls.Select(control => control.Unit)];

    public static string[] Codes(this AnalysisResult result) => [.. result.Warnings.Select(warning => warning.Code)];

    /// <summary>Checks a property on a fixed sequence of generated cases, and names the one that fails.</summary>
    public static void ForAll<T>(this Gen<T> cases, Action<T> property, int count = 100)
    {
        var stream = new PCG(1, 1);
        for (int i = 0; i < count; i++)
        {
            T generated = cases.Generate(stream, null, out _);
            try
            {
                property(generated);
            }
            catch (Exception failure)
            {
                throw new InvalidOperationException($"The property fails for {generated}.", failure);
            }
        }
    }
}
