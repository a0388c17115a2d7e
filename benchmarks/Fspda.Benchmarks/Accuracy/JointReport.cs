using Fspda.Numerics;

namespace Fspda.Benchmarks.Accuracy;

/// <summary>
/// The joint test's false alarms on real series. A design's units are dealt out in turn to several outcomes, so the
/// outcomes share their dates and their common shocks. Each unit of the smaller panel is then treated in turn.
/// </summary>
internal static class JointReport
{
    private const int FewestUnits = 5;

    public static int Run(string folder)
    {
        Case[][] designs = [.. Directory.GetFiles(folder, "*.csv").Order(StringComparer.Ordinal).Select(Case.Read)];
        Console.WriteLine("| Method | Outcomes | Cases | False alarms | Worst design | Any outcome, unadjusted |");
        foreach (Method method in (Method[])[Method.Auto, Method.Forward, Method.Ensemble])
        {
            foreach (int count in (int[])[2, 3, 5])
            {
                OutcomesResult[][] studies =
                    [.. from own in designs where own.Length >= count * FewestUnits select Fit(own, count, method)];
                double[] alarms = Array.ConvertAll(studies, own => own.Average(one => one.JointPValue < 0.05 ? 1 : 0));
                double any = studies.Average(own => own.Average(one => one.Outcomes.Any(Rejects) ? 1 : 0));
                Console.WriteLine(
                    $"| {method} | {count} | {studies.Sum(own => own.Length)} | {alarms.Average():P1} | "
                    + $"{alarms.Max():P0} | {any:P1} |");
            }
        }

        return 0;

        static bool Rejects(OutcomeFit outcome) => outcome.PValue < 0.05;
    }

    private static OutcomesResult[] Fit(Case[] cases, int count, Method method)
    {
        Panel whole = cases[0].Panel;
        string[] units = [.. whole.Units.Take(cases.Length / count)];
        Panel[] outcomes =
        [
            .. from outcome in Enumerable.Range(0, count)
               let series = units.Select((_, unit) => whole.Series((unit * count) + outcome).ToArray())
               select new Panel(units, whole.Periods, [.. series]),
        ];
        return Workers.Map(units.Length, new RunOptions(), unit => Pda.FitOutcomes(
            outcomes, cases[unit].Intervention, new FitOptions { Method = method }, new RunOptions { Threads = 1 }));
    }
}
