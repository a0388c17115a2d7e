using Fspda.Numerics;

namespace Fspda.Benchmarks.Accuracy;

/// <summary>
/// The scores on dated business series, with all the controls, with two and with none. The baseline is forward
/// selection with the same controls, and with two where there are none.
/// </summary>
internal static class SeasonReport
{
    private const int UnitsPerDesign = 14;

    /// <summary>The panels that had no part in choosing the calendar's constants.</summary>
    private static readonly string[] HeldOut = ["england-ae", "nn5-atm", "us-flu", "wikipedia"];

    /// <summary>A row is <c>auto</c> or <c>calendar</c>, a colon, and <c>all</c> or a number of controls.</summary>
    public static int Run(string folder, string[] rows)
    {
        string[] files = [.. Directory.GetFiles(folder, "*.csv").Order(StringComparer.Ordinal)];
        Case[][] designs = Array.ConvertAll(files, Case.Read);
        bool IsHeldOut(int design) => HeldOut.Any(Path.GetFileName(files[design]).StartsWith);
        Console.WriteLine($"| Method and controls | Panels | {Scores.Header} |");
        foreach (string row in rows.Length > 0 ? rows : ["auto:all", "auto:2", "auto:0", "calendar:2"])
        {
            var options = new FitOptions { Method = Enum.Parse<Method>(row.Split(':')[0], ignoreCase: true) };
            int controls = int.TryParse(row.Split(':')[^1], out int count) ? count : int.MaxValue;
            Scores?[] scores = Array.ConvertAll(designs, cases => Scores.Of(
                Answers(cases, controls, options), Answers(cases, controls == 0 ? 2 : controls, new FitOptions())));
            Console.WriteLine($"| `{row}` | All | {Scores.Mean(scores)} |");
            Console.WriteLine($"| `{row}` | In view | {Scores.Mean(scores.Where((_, d) => !IsHeldOut(d)))} |");
            Console.WriteLine($"| `{row}` | Held out | {Scores.Mean(scores.Where((_, d) => IsHeldOut(d)))} |");
            int worst = Enumerable.Range(0, files.Length).MaxBy(d => scores[d]?.FalseAlarms);
            Console.WriteLine($"| `{row}` | {Path.GetFileNameWithoutExtension(files[worst])} | {scores[worst]} |");
        }

        return 0;
    }

    /// <summary>
    /// For units evenly spaced from the first to the last, with those that follow each as its controls.
    /// </summary>
    private static Answer?[] Answers(Case[] cases, int controls, FitOptions options) =>
        Workers.Map(UnitsPerDesign, new RunOptions(), i =>
        {
            Case one = cases[i * (cases.Length - 1) / (UnitsPerDesign - 1)];
            IEnumerable<string> following = Enumerable.Range(one.Unit + 1, Math.Min(controls, cases.Length - 1))
                .Select(unit => one.Panel.Units[unit % cases.Length]);
            return Answer.Of(one, options with { Controls = [.. following] });
        });
}
