using Fspda.Numerics;

namespace Fspda.Designs;

/// <summary>
/// The complete, transformed series that an estimator may choose from. The first <see cref="Units"/> columns are
/// the controls' outcomes, and their covariates follow.
/// </summary>
internal sealed class CandidatePool
{
    private readonly List<Source> kept = [];
    private readonly List<SkippedUnit> dropped = [];
    private readonly Totals totals;

    /// <param name="sources">The series to take, outcomes first.</param>
    /// <param name="window">The periods to take.</param>
    /// <param name="boundary">The window's first row after the pre-period.</param>
    /// <param name="options">The transform, and what to do about gaps.</param>
    /// <param name="warnings">Gets a warning for what was dropped, and one for what was filled.</param>
    public CandidatePool(List<Source> sources, Window window, int boundary, FitOptions options, List<Warning> warnings)
    {
        totals = new Totals(window);
        kept.Capacity = sources.Count;
        var filled = new Dictionary<int, double[]>();
        var fills = new List<string>();
        var gapped = new List<Source>();
        Place? firstFill = null;
        bool[] present = new bool[window.Panel.Units.Count];
        foreach (Source source in sources)
        {
            bool isOutcome = source.Values == window.Panel.Values && !present[source.Unit] && !source.IsShared;
            if (!isOutcome && !present[source.Unit] && !source.IsShared)
            {
                continue;
            }

            ReadOnlySpan<double> series = source.Series(window);
            if (!(isOutcome && window.Panel.IsWhole) && !GapRules.IsComplete(source, window))
            {
                bool fill = options.Missing == MissingValues.Interpolate;
                if (!fill || GapRules.Interpolate(series, window, boundary) is not double[] whole)
                {
                    dropped.Add(new SkippedUnit { Unit = source.Name, Reason = $"no value in {window.Gaps(series)}" });
                    gapped.Add(source);
                    FirstGap ??= source.FirstGap(window);
                    continue;
                }

                filled[kept.Count] = whole;
                firstFill ??= source.FirstGap(window);
                fills.Add($"{Phrase.Quote(source.Name)} in {window.Gaps(series, most: int.MaxValue)}");
            }

            present[source.Unit] = true;
            Units += isOutcome ? 1 : 0;
            kept.Add(source);
        }

        bool asInPanel = options.Transform == Transform.None && filled.Count == 0 && Units == kept.Count;
        Matrix = asInPanel ? View(window) : Copy(window, filled, options.Transform);
        Advice = gapped.Count == 0 ? "" : GapAdvice.For(gapped, window, boundary, options);
        Warn(fills, firstFill, warnings);
    }

    public PanelMatrix Matrix { get; private set; }

    /// <summary>The number of control units.</summary>
    public int Units { get; }

    public IReadOnlyList<SkippedUnit> Dropped => dropped;

    /// <summary>The first gap of the first control that was dropped.</summary>
    public Place? FirstGap { get; }

    /// <summary>A sentence on how to keep the controls that were dropped.</summary>
    public string Advice { get; }

    /// <summary>The controls among some columns that look like a total, and so may contain the treated unit.</summary>
    public IEnumerable<string> TotalsAmong(IEnumerable<int> columns, string[] treated) =>
        totals.Among(
            columns.Where(column => Matrix.Owner(column) >= 0).Select(column => kept[column]),
            treated);

    public string Name(int column) => kept[column].Name;

    /// <summary>The panel's index of a column's unit.</summary>
    public int Unit(int column) => kept[column].Unit;

    /// <summary>Adds the treated units' own covariates as candidates, and the controls' in reserve.</summary>
    public void Add(OwnCovariates own, int[] treated, List<Warning> warnings)
    {
        int[] units = [.. kept.Take(Units).Select(source => source.Unit)];
        (Matrix, Source[] added) = own.Join(Matrix, treated, units, warnings);
        kept.AddRange(added);
    }

    /// <summary>Tells the matrix what is known of its rows. This comes last.</summary>
    public void Describe(RowDates? dates, Lazy<bool>? isNeverNegative) => Matrix = Matrix.With(dates, isNeverNegative);

    private PanelMatrix View(Window window) =>
        new(window.Panel.Values, [.. kept.ConvertAll(source => window.Offset(source.Unit))], window.Length);

    private PanelMatrix Copy(Window window, Dictionary<int, double[]> filled, Transform transform)
    {
        int rows = window.Length - Transforms.PeriodsUsed(transform);
        double[] values = GC.AllocateUninitializedArray<double>(checked(rows * kept.Count));
        for (int column = 0; column < kept.Count; column++)
        {
            ReadOnlySpan<double> series = filled.TryGetValue(column, out double[]? whole)
                ? whole
                : kept[column].Series(window);
            Span<double> into = values.AsSpan(column * rows, rows);
            Transforms.Apply(transform, series, into, kept[column], treated: false, window);
        }

        Dictionary<int, int> owners = Enumerable.Range(0, Units).ToDictionary(column => kept[column].Unit);
        return new PanelMatrix(values, [.. Enumerable.Range(0, kept.Count).Select(column => column * rows)], rows)
        {
            Owners = Units == kept.Count
                ? null
                : [.. kept.Select(source => source.IsShared ? PanelMatrix.Shared : owners[source.Unit])],
        };
    }

    private void Warn(List<string> fills, Place? firstFill, List<Warning> warnings)
    {
        if (dropped.Count > 0)
        {
            string which = Phrase.List(dropped.Select(unit => $"{Phrase.Quote(unit.Unit)} ({unit.Wording})"));
            warnings.Add(new Warning(
                "dropped-controls",
                $"Dropped {Phrase.Count(dropped.Count, "control")} with gaps: {which}. {Advice}",
                FirstGap));
        }

        if (fills.Count > 0)
        {
            warnings.Add(new Warning(
                "interpolated-values",
                $"Filled gaps by straight lines for {string.Join("; ", fills)}. "
                + $"Use {Mention.Remedy("missing", "drop")} to see the result without these controls.",
                firstFill));
        }
    }
}
