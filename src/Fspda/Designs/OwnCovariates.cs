using Fspda.Numerics;

namespace Fspda.Designs;

/// <summary>
/// The series that help to predict their own unit only, such as its weather. Each control has its own too, for when it
/// stands in for the treated unit.
/// </summary>
/// <param name="window">The periods to take.</param>
/// <param name="boundary">The window's first row after the pre-period.</param>
/// <param name="options">The columns, the transform, and what to do about gaps.</param>
internal sealed class OwnCovariates(Window window, int boundary, FitOptions options)
{
    private const string Option = "own-covariates";

    /// <summary>In a wide file they are columns like any other, and so were read as units. These are those.</summary>
    public static int[] AmongUnits(Panel panel, FitOptions options)
    {
        if (options.OwnCovariates.Count == 0 || panel.Outcome is not null || panel.Columns.Length > 0)
        {
            return [];
        }

        var columns = new NameIndex(panel.Units, "column");
        return [.. options.OwnCovariates.Select(name => columns.Find(name, Option, options.OwnCovariates)).Distinct()];
    }

    /// <summary>The matrix with the treated units' series and then the controls' behind it, and those series.</summary>
    /// <param name="matrix">The candidates so far.</param>
    /// <param name="treated">The treated units.</param>
    /// <param name="controls">The unit of each of the matrix's first columns.</param>
    /// <param name="warnings">Gets the caution, and a warning for what was filled or is lacking.</param>
    public (PanelMatrix, Source[]) Join(PanelMatrix matrix, int[] treated, int[] controls, List<Warning> warnings)
    {
        Source[] shared = FindShared(treated);
        (string Name, double[] Values)[] columns = shared.Length > 0 ? [] : FindColumns();
        IEnumerable<Source> Of(int unit) => columns.Select(column =>
            new Source($"{window.Panel.Units[unit]}:{column.Name}", unit, column.Values) { Column = column.Name });

        Series[] own =
        [
            .. treated.SelectMany(Of).Select(source => Take(source, PanelMatrix.Treated)),
            .. shared.Select(source => Take(source, PanelMatrix.Shared)),
        ];
        Series[] others = [.. controls.SelectMany((unit, owner) => Of(unit).Select(source => Take(source, owner)))];
        if (Array.Find(own, series => series.Values is null) is Series gapped)
        {
            throw Refusal(gapped.Source);
        }

        warnings.Add(Caution([.. columns.Select(column => column.Name), .. shared.Select(source => source.Name)]));
        warnings.AddRange(Gaps(own, others));
        Series[] added = [.. own, .. others.Where(series => series.Values is not null)];
        return (Extend(matrix, added, added.Length - own.Length), Array.ConvertAll(added, series => series.Source));
    }

    private static PanelMatrix Extend(PanelMatrix matrix, Series[] added, int reserved)
    {
        (int rows, int count) = (matrix.Rows, matrix.Columns + added.Length);
        double[] values = GC.AllocateUninitializedArray<double>(checked(rows * count));
        for (int column = 0; column < count; column++)
        {
            int place = column - matrix.Columns;
            ReadOnlySpan<double> series = place < 0 ? matrix[column] : added[place].Values;
            series.CopyTo(values.AsSpan(column * rows, rows));
        }

        return new PanelMatrix(values, [.. Enumerable.Range(0, count).Select(column => column * rows)], rows)
        {
            Owners = [.. matrix.AllColumns().Select(matrix.Owner), .. added.Select(series => series.Owner)],
            Reserved = reserved,
        };
    }

    private static Warning Caution(string[] columns) => new(
        "own-covariates",
        $"The counterfactual may use the treated unit's own {Phrase.QuotedList(columns)} after the start too. That is "
        + $"sound only if the intervention did not move {(columns.Length == 1 ? "it" : "them")}, as with weather or "
        + "holidays. A price that changed with it would hide part of the effect, or invent one. If in doubt, compare "
        + $"with a run without {Mention.Of(Option)}.",
        new Place { Column = columns[0] });

    private Source[] FindShared(int[] treated) => Array.ConvertAll(
        AmongUnits(window.Panel, options),
        unit => treated.Contains(unit)
            ? throw Itself(window.Panel.Units[unit])
            : Source.Outcome(window.Panel, unit) with { IsShared = true });

    private static OptionException Itself(string outcome) => new(
        "conflicting-options",
        $"{Mention.Of(Option)} names {Phrase.Quote(outcome)}, which is an outcome and cannot predict itself. "
        + "Take it out.",
        new Place { Column = outcome });

    private (string Name, double[] Values)[] FindColumns()
    {
        (string Name, double[] Values)[] columns =
        [
            .. options.OwnCovariates
                .Select(name => window.Panel.FindVariable(name, options.OwnCovariates, Option))
                .DistinctBy(column => column.Name),
        ];
        return window.Panel.Outcome is string outcome && Array.Exists(columns, column => column.Name == outcome)
            ? throw Itself(outcome)
            : columns;
    }

    private Series Take(Source source, int owner)
    {
        ReadOnlySpan<double> series = source.Series(window);
        bool isComplete = GapRules.IsComplete(source, window);
        double[]? levels = isComplete ? series.ToArray()
            : options.Missing == MissingValues.Interpolate ? GapRules.Interpolate(series, window, boundary)
            : null;

        // A temperature or a holiday's flag has no logarithm, and an outcome's growth answers to its change.
        bool inChanges = Transforms.PeriodsUsed(options.Transform) > 0;
        double[]? values = inChanges && levels is not null ? Vectors.Changes(levels) : levels;
        return new Series(source, owner, values, isComplete);
    }

    private PanelException Refusal(Source source)
    {
        ReadOnlySpan<double> series = source.Series(window);
        string lines = GapRules.Interpolate(series, window, boundary) is null
            ? ""
            : $" draw straight lines with {Mention.Remedy("missing", "interpolate")},";
        return new PanelException(
            "missing-values",
            $"the treated unit's own covariate {Phrase.Quote(source.Name)} has no value in {window.Gaps(series)}. "
            + $"Fill it in,{lines} or take it out of {Mention.Of(Option)}.",
            source.FirstGap(window));
    }

    private IEnumerable<Warning> Gaps(Series[] own, Series[] others)
    {
        Source[] filled =
        [
            .. own.Concat(others).Where(one => !one.IsComplete && one.Values is not null).Select(one => one.Source),
        ];
        if (filled.Length > 0)
        {
            IEnumerable<string> fills =
                filled.Select(source => $"{Phrase.Quote(source.Name)} in {window.Gaps(source.Series(window))}");
            yield return new Warning(
                "interpolated-values",
                $"Filled gaps in own covariates by straight lines for {Phrase.List(fills)}.",
                filled[0].FirstGap(window));
        }

        Source[] lacking = [.. others.Where(one => one.Values is null).Select(one => one.Source)];
        if (lacking.Length > 0)
        {
            yield return new Warning(
                "lacking-own-covariates",
                $"There are gaps in {Phrase.QuotedList(lacking.Select(source => source.Name))}. Such a unit remains a "
                + "control, but goes without that series where it stands in for the treated unit, in placebos and "
                + "calibration. Fill the gaps to make those comparable.",
                lacking[0].FirstGap(window));
        }
    }

    /// <summary>One unit's series on the scale of the analysis. Its values are null if a gap remains.</summary>
    private sealed record Series(Source Source, int Owner, double[]? Values, bool IsComplete);
}
