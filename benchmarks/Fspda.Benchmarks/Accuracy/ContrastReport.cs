using Fspda.Numerics;

namespace Fspda.Benchmarks.Accuracy;

/// <summary>
/// False alarms between untreated groups of a folder's designs. Random units are dealt into groups of one or of three,
/// and every pair is tested. Shares are averaged within a design and then over the designs.
/// </summary>
internal static class ContrastReport
{
    public static int Run(string folder, string[] methods)
    {
        Case[] designs =
            [.. Directory.GetFiles(folder, "*.csv").Order(StringComparer.Ordinal).Select(file => Case.Read(file)[0])];
        Console.WriteLine("| Method | Units in a group | Pairs | False alarms | Worst design | The groups' own |");
        foreach (Method method in methods.DefaultIfEmpty("auto").Select(name => Enum.Parse<Method>(name, true)))
        {
            foreach (int size in (int[])[1, 3])
            {
                FitResult[][] fits = Workers.Map(designs.Length, new RunOptions(), d => Fit(designs[d], size, method));
                double[] alarms = Array.ConvertAll(fits, own => Alarms(own.SelectMany(fit => fit.Contrasts)));
                Console.WriteLine(
                    $"| {method} | {size} | {fits.Sum(own => own.Sum(fit => fit.Contrasts.Count))} | "
                    + $"{alarms.Average():P1} | {alarms.Max():P0} | "
                    + $"{fits.Average(own => Alarms(own.SelectMany(fit => fit.Groups))):P1} |");
            }
        }

        return 0;
    }

    private static double Alarms(IEnumerable<EffectEstimate> tests) => tests.Average(one => one.PValue < 0.05 ? 1 : 0);

    private static FitResult[] Fit(Case design, int size, Method method)
    {
        // At least half of the units remain controls. The blend is slower, and gets fewer draws.
        int groups = Math.Min(size == 1 ? 6 : 3, design.Panel.Units.Count / 2 / size);
        return Array.ConvertAll(design.Groups(size * groups, method == Method.Auto ? 2 : 10), one => Pda.Fit(
            one.Panel,
            one.Intervention,
            new() { Method = method, Groups = [.. one.Intervention.Treated.Select((unit, i) => $"{i / size}={unit}")] },
            new RunOptions { Threads = 1 }));
    }
}
