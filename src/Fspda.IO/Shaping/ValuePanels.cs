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
    /// this product, is passed over; a name that none has stays, and is an error.
    /// </summary>
    public FitOptions Narrow(FitOptions options, Panel panel)
    {
        if (options is { Controls: null, Exclude.Count: 0 })
        {
            return options;
        }

        HashSet<string> own = [.. panel.Units.Select(Names.Key)];
        bool Stays(string name) => own.Contains(Names.Key(name)) || !everyUnit.Value.Contains(Names.Key(name));
        return options with
        {
            Controls = options.Controls?.Where(Stays).ToArray(),
            Exclude = [.. options.Exclude.Where(Stays)],
        };
    }
}
