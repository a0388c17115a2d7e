using System.Globalization;

namespace Fspda.Benchmarks.Accuracy;

/// <summary>
/// How often each warning is raised where nothing happened, and whether those fits are worse than the others. Each
/// design counts once.
/// </summary>
internal static class WarningReport
{
    /// <param name="folder">Files named NAME-PRE-POST.csv.</param>
    /// <param name="methods">Such as "forward", or "auto:8" for eight evenly spaced units of each design.</param>
    public static int Run(string folder, string[] methods)
    {
        Case[][] designs = [.. Directory.GetFiles(folder, "*.csv").Order(StringComparer.Ordinal).Select(Case.Read)];
        Console.WriteLine("| Method | Warning | Raised | Worst design | False alarms | Without it | Error | Width |");
        foreach (string[] asked in (methods.Length == 0 ? ["forward"] : methods).Select(name => name.Split(':')))
        {
            var options = new FitOptions { Method = Enum.Parse<Method>(asked[0].Replace("-", ""), ignoreCase: true) };
            int most = asked is [_, string count] ? int.Parse(count, CultureInfo.InvariantCulture) : int.MaxValue;
            Scored[][] each = [.. designs.Select(cases => Fit(cases, most, options)).Where(fits => fits.Length > 0)];
            Scored[] all = [.. each.SelectMany(fits => fits)];
            Console.WriteLine($"| {asked[0]} | all {all.Length} fits | | | {Mean(all, one => one.Alarm):P1} | | | |");
            foreach (string code in all.SelectMany(one => one.Codes).Distinct().Order(StringComparer.Ordinal))
            {
                ILookup<bool, Scored> raised = all.ToLookup(one => one.Codes.Contains(code));
                double[] rates = Array.ConvertAll(each, fits => fits.Average(one => one.Codes.Contains(code) ? 1 : 0));
                double Ratio(Func<Scored, double> log) => Math.Exp(Mean(raised[true], log) - Mean(raised[false], log));
                Console.WriteLine(
                    $"| {asked[0]} | {code} | {rates.Average():P1} | {rates.Max():P0} | "
                    + $"{Mean(raised[true], one => one.Alarm):P1} | {Mean(raised[false], one => one.Alarm):P1} | "
                    + $"{Ratio(one => one.LogError):F1} | {Ratio(one => one.LogWidth):F1} |");
            }
        }

        return 0;
    }

    private static double Mean(IEnumerable<Scored> fits, Func<Scored, double> value) =>
        fits.Sum(one => one.Weight * value(one)) / fits.Sum(one => one.Weight);

    private static Scored[] Fit(Case[] cases, int most, FitOptions options)
    {
        int count = Math.Min(most, cases.Length);
        Scored[] fits =
            [.. Enumerable.Range(0, count).Select(i => Fit(cases[i * cases.Length / count], options)).OfType<Scored>()];
        return Array.ConvertAll(fits, one => one with { Weight = 1.0 / fits.Length });
    }

    private static Scored? Fit(Case one, FitOptions options)
    {
        FitResult fit;
        try
        {
            fit = Pda.Fit(one.Panel, one.Intervention, options);
        }
        catch (PanelException)
        {
            return null;
        }

        double error = Math.Sqrt(fit.Series.Skip(one.Pre).Average(point => point.Effect * point.Effect));
        return fit.Inference.Leading is not LeadingTest test || error == 0 ? null : new Scored(
            [.. fit.Warnings.Select(warning => warning.Code)],
            test.ExcludesZero ? 1 : 0,
            Math.Log(error / fit.Model.Rmspe),
            Math.Log((test.Upper - test.Lower) / error));
    }

    /// <summary>The error from the start on is over that before it, and the interval's width over that error.</summary>
    private sealed record Scored(string[] Codes, double Alarm, double LogError, double LogWidth, double Weight = 1);
}
