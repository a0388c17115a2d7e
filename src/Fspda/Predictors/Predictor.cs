using Fspda.Designs;
using Fspda.Numerics;

namespace Fspda.Predictors;

/// <summary>A column over some pre-periods, on the original scale, for the treated unit and each control.</summary>
internal sealed class Predictor
{
    private const string Option = "predictors";

    private readonly Design design;
    private readonly double[] values;
    private readonly int[] units;
    private readonly int used;

    /// <summary>Rows of the design's window.</summary>
    private readonly int[] rows;

    private Predictor(string name, Design design, FitOptions options)
    {
        (Name, this.design) = (name, design);
        used = Transforms.PeriodsUsed(options.Transform);
        units = [.. Enumerable.Range(0, design.Candidates.Units).Select(design.Candidates.Unit), .. design.Units];

        Panel panel = Window.Panel;
        string column = PredictorSpelling.Column(name);
        bool isOutcome = column == "" || string.Equals(column, panel.Outcome, StringComparison.OrdinalIgnoreCase);
        (Column, values) = isOutcome ? (panel.Outcome, panel.Values) : panel.FindVariable(column, option: Option);
        string[] periods = PredictorSpelling.Periods(name);
        rows = periods.Length == 0
            ? Recorded(0, design.Split.Pre + used - 1)
            : [.. periods.SelectMany(Find).Distinct().Order()];
        RequireValues();
    }

    /// <summary>As it was typed.</summary>
    public string Name { get; }

    /// <summary>Null for the outcome of a wide file.</summary>
    public string? Column { get; }

    private Window Window => design.Window;

    /// <summary>In the order given.</summary>
    public static Predictor[] Of(Design design, FitOptions options)
    {
        List<Predictor> found = [];
        foreach (string name in options.Predictors)
        {
            var next = new Predictor(name, design, options);
            if (found.Find(one => one.values == next.values && one.rows.SequenceEqual(next.rows)) is Predictor twin)
            {
                throw next.Refusal("bad-predictor", $"is the same as {Phrase.Quote(twin.Name)}. Take one out.");
            }

            found.Add(Spread(next.Means(design.Split.PreRows)!) > 0 ? next : throw next.Refusal(
                "bad-predictor", "is the same for every unit, so it cannot tell them apart. Take it out."));
        }

        return [.. found];
    }

    /// <summary>The standard deviation, whatever the order; or 0 if the values differ only by rounding.</summary>
    public static double Spread(double[] means)
    {
        double[] sorted = [.. means.Order()];
        double[] centred = Vectors.Centred(sorted);
        double spread = Math.Sqrt(Vectors.Dot(centred, centred) / (means.Length - 1));
        return spread > 1e-12 * Vectors.RootMeanSquare(sorted) ? spread : 0;
    }

    /// <summary>
    /// Each control's mean and then the treated unit's, over those of its periods that a fit may see. Null if none.
    /// </summary>
    public double[]? Means(TrainingRows training)
    {
        int[] seen = Array.FindAll(rows, row => training.Contains(Math.Max(0, row - used)));
        if (seen.Length == 0)
        {
            return null;
        }

        double[] means = Array.ConvertAll(units, unit => seen.Sum(row => Value(unit, row)) / seen.Length);
        int controls = design.Candidates.Units;
        double[] shares = UnitWeights.Relative(design.Weights, design.Units.Length);
        return [.. means[..controls], Vectors.Dot(shares, means.AsSpan(controls)) / shares.Length];
    }

    private double Value(int unit, int row) => values[Window.Offset(unit) + row];

    private int[] Find(string text)
    {
        string[] ends = text.Split("..", StringSplitOptions.TrimEntries);
        if (ends.Length > 2 || ends.Contains(""))
        {
            throw new OptionException(
                "invalid-option",
                $"{Mention.Of(Option)} cannot read the periods of {Phrase.Quote(Name)}. Write them as in "
                + "income@1988,1990..1992.",
                new Place { Option = Option });
        }

        (int first, int last) = (Row(ends[0]), Row(ends[^1]));
        return first <= last
            ? Recorded(first, last)
            : throw Refusal("bad-predictor", $"has the range {Phrase.Quote(text)}, which runs backwards.");
    }

    private int Row(string text)
    {
        string given = $"the period {Phrase.Quote(text)} of the predictor {Phrase.Quote(Name)}";
        int row = new PeriodLookup(Window.Panel, text, given).FindOrSide() - Window.First;
        int count = design.Split.Pre + used;
        string fault = row < 0 ? "reaches back before the periods analysed"
            : row < design.Split.Start + used && design.Split.Start > design.Split.Pre ? "reaches past the pre-period"
            : "reaches the start or beyond, where the intervention may have moved it";
        return row >= 0 && row < count
            ? row
            : throw Refusal("bad-predictor", $"{fault}. Take its periods from {Window.Run(0, count - 1)}.");
    }

    /// <summary>Periods in which no unit has a value are passed over, as between censuses.</summary>
    private int[] Recorded(int first, int last)
    {
        int[] recorded =
            [.. Enumerable.Range(first, last - first + 1).Where(row => units.Any(u => !double.IsNaN(Value(u, row))))];
        return recorded.Length > 0 ? recorded : throw Refusal(
            "missing-values", $"has no value for any unit in {Window.Run(first, last)}. Name other periods after @.");
    }

    private void RequireValues()
    {
        foreach (int unit in units.Reverse())
        {
            double[] series = new double[Window.Length];
            Array.ForEach(rows, row => series[row] = Value(unit, row));
            if (Array.FindIndex(series, double.IsNaN) is >= 0 and int gap)
            {
                string name = Window.Panel.Units[unit];
                string drop = design.Units.Contains(unit) ? "" : $" use {Mention.Remedy("exclude", name)},";
                throw new PanelException(
                    "missing-values",
                    $"the predictor {Phrase.Quote(Name)} has no value for {Phrase.Quote(name)} in "
                    + $"{Window.Gaps(series)}. Fill it in,{drop} or name other periods after @.",
                    new Place { Unit = name, Column = Column, Period = $"{Window[gap]}", Option = Option });
            }
        }
    }

    private PanelException Refusal(string code, string fault) =>
        new(code, $"the predictor {Phrase.Quote(Name)} {fault}", new Place { Column = Column, Option = Option });
}
