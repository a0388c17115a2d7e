namespace Fspda.IO;

/// <summary>The panel of each value of a column, or the fault in its rows.</summary>
internal sealed class ValuePanels(List<string> values, (Panel? Panel, PanelException? Fault)[] read)
{
    private readonly Dictionary<string, int> places = values.Index().ToDictionary(one => one.Item, one => one.Index);

    private readonly Lazy<HashSet<string>> everyUnit =
        new(() => [.. read.SelectMany(one => one.Panel?.Units ?? []).Distinct().Select(Names.Key)]);

    /// <summary>In the order of the file.</summary>
    public IReadOnlyList<string> Values => values;

    /// <exception cref="PanelException">The value's rows do not make a panel.</exception>
    public Panel this[string value] => read[places[value]].Panel ?? throw read[places[value]].Fault!;

    /// <summary>
    /// The options for one value's panel. A control that only other values have, such as a shop that does not stock
    /// this product, is passed over. A name that no value has stays, and is an error.
    /// </summary>
    /// <exception cref="PanelException">Only other values have one of the treated units.</exception>
    public FitOptions Narrow(FitOptions options, IEnumerable<string> treated, Panel panel)
    {
        HashSet<string> own = [.. panel.Units.Select(Names.Key)];
        bool IsElsewhere(string name) => !own.Contains(Names.Key(name)) && everyUnit.Value.Contains(Names.Key(name));
        if (treated.FirstOrDefault(IsElsewhere) is string absent)
        {
            throw new PanelException(
                "missing-values",
                $"the treated unit {Phrase.Quote(absent)} has no rows with this value.",
                new Place { Unit = absent });
        }

        return options with
        {
            Controls = options.Controls?.Where(name => !IsElsewhere(name)).ToArray(),
            Exclude = [.. options.Exclude.Where(name => !IsElsewhere(name))],
        };
    }
}
