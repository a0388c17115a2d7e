namespace Fspda.Designs;

/// <summary>The extra spend that a column of a long file holds for each unit and period.</summary>
internal sealed class SpendColumn
{
    private const string Option = "spend-column";

    private readonly Window window;
    private readonly string name;
    private readonly double[] values;

    /// <summary>The number of the window's rows before the start.</summary>
    private readonly int before;

    public SpendColumn(Design design, string column)
    {
        window = design.Window;
        (name, values) = window.Panel.FindVariable(column, option: Option);
        before = window.Length - design.Split.Post;
    }

    /// <summary>Over some units' treated periods. A blank counts as 0.</summary>
    public double Sum(int[] units) => Cells(units, before..).Where(double.IsFinite).Sum();

    /// <summary>Refuses a column that gives no spend, and warns of one that may not hold what is extra.</summary>
    public IEnumerable<Warning> Review(int[] units)
    {
        var place = new Place { Column = name, Option = Option };
        string column = $"column {Phrase.Quote(name)}";
        int treated = units.Length * (window.Length - before);
        double usual = Cells(units, ..before).Select(value => double.IsFinite(value) ? value : 0).Average();
        double net = Sum(units) - (usual * treated);
        string asExtra = "If it holds all the spend, give the change from its earlier mean with "
            + $"{Mention.Remedy("spend", Phrase.Number(net))}, or use a column of such changes.";
        if (Sum(units) == 0)
        {
            throw new PanelException(
                "no-spend",
                $"the {column} adds up to 0 for the treated units from {window[before]} to "
                + $"{window[window.Length - 1]}, so there is no return to give. It must hold the extra spend, with "
                + $"money withheld below 0.{(usual == 0 ? "" : $" {asExtra}")}",
                place);
        }

        if (usual != 0)
        {
            yield return new Warning(
                "spend-before-start",
                $"The {column} has spend before the start too, yet all of it from the start on counts as extra. "
                + asExtra,
                place);
        }

        if (Cells(units, before..).Count(double.IsNaN) is int blanks and > 0)
        {
            yield return new Warning(
                "blank-spend",
                $"The {column} is blank in {Phrase.Count(blanks)} of its {Phrase.Count(treated, "treated cell")}, "
                + "which count as no spend. If some is missing, the return is overstated.",
                place);
        }
    }

    private IEnumerable<double> Cells(int[] units, Range rows) =>
        units.SelectMany(unit => values.AsSpan(window.Offset(unit), window.Length)[rows].ToArray());
}
