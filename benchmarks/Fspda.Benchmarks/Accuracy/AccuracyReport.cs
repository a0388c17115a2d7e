using System.Text.Json;
using Fspda.Numerics;

namespace Fspda.Benchmarks.Accuracy;

/// <summary>
/// The scores of docs/how-it-works/accuracy.md, as Markdown. Every unit of every design in a folder is treated in turn,
/// through its own full fit; scores are averaged within a design and then over the designs.
/// </summary>
internal static class AccuracyReport
{
    private const string Usage = "usage: accuracy FOLDER [ROW...]    or    odd-units [CASES]";
    private const string Authors = "synthetic-did-placebo-sd";

    /// <summary>The panels that had no part in choosing the constants of the blend and of the calibration.</summary>
    private static readonly string[] HeldOut = ["brazil-homicides", "geolift", "producer-prices", "world-gdp"];

    private static readonly string[] Usual =
    [
        "auto", "forward", "forward+calibrate", "forward+ar1", "backward", "ensemble", "l2-relaxation",
        "synthetic-control", "synthetic-did", Authors,
    ];

    /// <summary>
    /// A row is a method's name, maybe with <c>+ar1</c> and then <c>+calibrate</c>. The first is also shown by design.
    /// </summary>
    public static int Run(string[] args)
    {
        string[] rows = args.Length > 1 ? args[1..] : Usual;
        if (args.Length == 0 || !Directory.Exists(args[0]) || rows.Any(row => Answerer(row) is null))
        {
            Console.Error.WriteLine(Usage);
            return 2;
        }

        string[] files = [.. Directory.GetFiles(args[0], "*.csv").Order(StringComparer.Ordinal)];
        string[] names = [.. files.Select(file => Path.GetFileNameWithoutExtension(file))];
        Case[][] designs = Array.ConvertAll(files, Case.Read);
        Answer?[][] forward = Array.ConvertAll(designs, cases => Answers(cases, "forward"));
        Scores?[]? first = null;
        Console.WriteLine($"| Method | Designs | {Scores.Header} | Worst error | Worst false alarms | Worst bands |");
        foreach (string row in rows)
        {
            Scores?[] scores = [.. designs.Zip(forward, (cases, baseline) => Scores.Of(Answers(cases, row), baseline))];
            first ??= scores;
            Scores[] ran = [.. scores.OfType<Scores>()];
            Console.WriteLine(
                $"| `{row}` | {ran.Length} | {Scores.Mean(ran)} | {Math.Exp(ran.Max(one => one.LogError)):F2} | "
                + $"{100 * ran.Max(one => one.FalseAlarms):F0}% | {100 * ran.Min(one => one.Covered):F0}% |");
        }

        Console.WriteLine($"\n| `{rows[0]}` | {Scores.Header} |");
        foreach (bool held in (bool[])[false, true])
        {
            Scores? mean = Scores.Mean(first!.Where((_, d) => HeldOut.Any(names[d].StartsWith) == held));
            Console.WriteLine($"| {(held ? "Panels held out" : "The other panels")} | {mean} |");
        }

        Array.ForEach([.. names.Zip(first!)], one => Console.WriteLine($"| {one.First} | {one.Second} |"));
        return 0;
    }

    public static int RunOddUnits(int count)
    {
        Console.WriteLine($"| The treated unit | {Scores.Header} | Forward selection's false alarms |");
        foreach (Oddity oddity in Enum.GetValues<Oddity>())
        {
            Case[] cases = [.. Enumerable.Range(0, count).Select(number => Case.Odd(oddity, number))];
            Answer?[] forward = Answers(cases, "forward");
            Console.WriteLine(
                $"| {oddity} | {Scores.Of(Answers(cases, "auto"), forward)} | "
                + $"{100 * Scores.Of(forward, forward)?.FalseAlarms:F1}% |");
        }

        return 0;
    }

    private static Answer?[] Answers(Case[] cases, string row) =>
        Workers.Map(cases.Length, new RunOptions(), i => Answerer(row)!(cases[i]));

    private static Func<Case, Answer?>? Answerer(string row)
    {
        IEnumerable<Func<Case, Answer?>> matches =
            from method in RolloutRules.ForOneSeries
            from errors in Enum.GetValues<ErrorModel>()
            where errors == ErrorModel.Ols || MethodRules.Of(method).Takes.HasFlag(MethodRules.Takes.Errors)
            from calibrate in (bool[])[false, true]
            where row == JsonNamingPolicy.KebabCaseLower.ConvertName($"{method}")
                + (errors == ErrorModel.Ar1 ? "+ar1" : "") + (calibrate ? "+calibrate" : "")
            let options = new FitOptions { Method = method, Errors = errors, Calibrate = calibrate }
            select (Func<Case, Answer?>)(one => Answer.Of(one, options));
        return row == Authors ? Answer.OfAuthors : matches.FirstOrDefault();
    }
}
