using Fspda.IO;

namespace Fspda.Benchmarks.EveryMethod;

/// <summary>
/// Every method on real units that were never treated, as Markdown: its post-period RMSPE over forward selection's,
/// and how often each test rejects at the 5% level.
/// </summary>
internal static class PlaceboTable
{
    private const string Usage = "placebo-set DATA-FOLDER [--held-back] [METHOD...]";

    /// <summary>
    /// With more, best subset's refits run to their budget, and one panel takes a quarter of an hour.
    /// </summary>
    private const int MostUnitsForBestSubset = 50;

    public static int Run(string[] args)
    {
        Dictionary<string, Method> known = Enum.GetValues<Method>().ToDictionary(method => Phrase.Keyword(method));
        string[] named = [.. args.Skip(1).Where(arg => arg != "--held-back")];
        if (args.Length == 0 || !Directory.Exists(args[0]) || !named.All(known.ContainsKey))
        {
            Console.Error.WriteLine($"usage: {Usage}");
            return 2;
        }

        PlaceboDesign[] designs = args.Contains("--held-back") ? PlaceboDesign.HeldBack : PlaceboDesign.PlaceboSet;
        Panel[] panels = Array.ConvertAll(designs, d => PanelReader.Read(Path.Combine(args[0], d.File), d.Reading));
        IEnumerable<Method> methods = named.Length == 0 ? known.Values : named.Select(name => known[name]);
        Dictionary<Method, PlaceboFit[][]> fits = methods.Prepend(Method.Forward).Distinct().ToDictionary(
            method => method,
            method => designs.Zip(panels, (design, panel) => Placebos(design, panel, method)).ToArray());

        Dictionary<PlaceboFit, double> baseline = Baselines(fits);
        Write("Post-period RMSPE over forward selection's (geometric mean)", units =>
            $"{Math.Exp(units.Average(unit => Math.Log(unit.PostRmspe / baseline[unit]))):F3}");
        Write("False alarms of the cross-fitted test", units => Alarms(units.Select(unit => unit.CrossFit?.PValue)));
        Write("False alarms of the paper's test", units => Alarms(units.Select(unit => unit.Hac?.PValue)));
        return 0;

        void Write(string title, Func<PlaceboFit[], string> measure)
        {
            Console.WriteLine($"\n{title}\n");
            Console.WriteLine($"| Method | Units | All | {string.Join(" | ", designs.Select(d => d.Name))} |");
            Console.WriteLine($"|---|{string.Concat(Enumerable.Repeat("--:|", designs.Length + 2))}");
            foreach ((Method method, PlaceboFit[][] byPanel) in fits)
            {
                PlaceboFit[] all = [.. byPanel.SelectMany(units => units)];
                string[] cells = [.. byPanel.Prepend(all).Select(units => units.Length == 0 ? "" : measure(units))];
                Console.WriteLine($"| `{Phrase.Keyword(method)}` | {all.Length} | {string.Join(" | ", cells)} |");
            }
        }
    }

    /// <summary>The placebos in space; none where the method refuses the panel or would take very long.</summary>
    private static PlaceboFit[] Placebos(PlaceboDesign design, Panel panel, Method method)
    {
        if (method == Method.BestSubset && panel.Units.Count > MostUnitsForBestSubset)
        {
            return [];
        }

        Console.Error.WriteLine($"{Phrase.Keyword(method)} on {design.Name}");
        try
        {
            return [.. Pda.Placebo(panel, design.Intervention, design.Options with { Method = method }).InSpace];
        }
        catch (PanelException) when (method != Method.Forward)
        {
            return [];
        }
    }

    /// <summary>For each placebo, forward selection's RMSPE on the same unit.</summary>
    private static Dictionary<PlaceboFit, double> Baselines(Dictionary<Method, PlaceboFit[][]> fits) => fits.Values
        .SelectMany(byPanel => byPanel.Zip(fits[Method.Forward]))
        .SelectMany(pair => pair.First, (pair, unit) => (unit, pair.Second.First(f => f.Unit == unit.Unit).PostRmspe))
        .ToDictionary();

    private static string Alarms(IEnumerable<double?> pValues) =>
        $"{pValues.Average(p => p is null ? (double?)null : p < 0.05 ? 100 : 0):F1}%";
}
