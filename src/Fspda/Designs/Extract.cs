namespace Fspda.Designs;

/// <summary>
/// The part of a panel that a study reads: the periods of the window in which some unit has a value, and the
/// warnings that are about that part.
/// </summary>
internal sealed class Extract
{
    /// <param name="panel">The outcomes, which are divided here if the options have a denominator.</param>
    /// <param name="assignment">The treated units.</param>
    /// <param name="options">The window, the controls, and what to do about gaps.</param>
    /// <param name="takesGaps">Whether the method can do without a unit's period that has no ratio.</param>
    public Extract(Panel panel, Assignment assignment, FitOptions options, bool takesGaps = false)
    {
        Whole = panel;
        int[] treated = [.. assignment.Units, .. assignment.AlsoTreated];
        int[] controls =
            [.. Source.Candidates(panel, assignment, options with { Covariates = [] }).Select(source => source.Unit)];
        (int first, int last) = panel.FindWindow(options.From, options.To);
        Window = new Window(panel, first, last - first + 1);
        Warnings = MixedSeries.Review(ReaderWarnings.Within(Window, options), panel, treated, controls);
        if (options.Denominator is not null && panel.Ratio is null)
        {
            Numerator = panel.Outcome;
            var ratio = new RatioPanel(Window, treated, controls, options);
            (Whole, int[]? rows) = takesGaps ? (ratio.WithGaps(Warnings), null) : ratio.Filled(Warnings);
            Window = Window with { Panel = Whole };
            Window = rows?.Length < Window.Length ? Keeping([.. rows]) : Window;
        }

        if (!Panel.IsWhole && options.Missing != MissingValues.Error && controls.Length > 0)
        {
            Window = WithoutBlanks([.. treated, .. controls]);
        }
    }

    /// <summary>The panel before any period was skipped, whose indices an assignment holds.</summary>
    public Panel Whole { get; }

    public Window Window { get; }

    /// <summary>The name of the outcome before it was divided, if it was.</summary>
    public string? Numerator { get; }

    public Panel Panel => Window.Panel;

    public List<Warning> Warnings { get; }

    /// <summary>
    /// A period of the whole panel as an index of this one. If it was skipped, the next that was not.
    /// </summary>
    public int? Index(int? period) => period is int index && Panel != Whole
        ? Panel.Periods.Count(kept => kept.Ordinal < Whole.Periods[index].Ordinal)
        : period;

    /// <summary>The window up to a period of the whole panel, if there is one and it lies inside.</summary>
    public Window Through(int? last) => last + 1 < Whole.Periods.Count && Index(last + 1) is int next
        ? Window with { Length = Math.Clamp(next - Window.First, 1, Window.Length) }
        : Window;

    private Window WithoutBlanks(int[] units)
    {
        Window window = Window;
        double[] seen = new double[window.Length];
        for (int row = 0; row < seen.Length; row++)
        {
            seen[row] = Array.TrueForAll(units, unit => double.IsNaN(window.Series(unit)[row])) ? double.NaN : 0;
        }

        int blanks = seen.AsSpan().Count(double.NaN);
        if (blanks == 0 || blanks == seen.Length)
        {
            return window;
        }

        Warnings.Add(new Warning(
            "blank-periods",
            $"Skipped {Phrase.Count(blanks, "period")} in which no unit has a value: {window.Gaps(seen, most: 8)}. "
            + $"If a blank means 0, use {Mention.Remedy("missing", "zero")}.",
            new Place { Period = $"{window[seen.AsSpan().IndexOf(double.NaN)]}" }));
        return Keeping([.. Enumerable.Range(0, seen.Length).Where(row => seen[row] == 0)]);
    }

    /// <summary>The window with only some of its rows, in a panel that lacks the others.</summary>
    private Window Keeping(HashSet<int> rows)
    {
        (int first, int last) = (Window.First, Window.Last);
        Period[] kept = [.. Panel.Periods.Where((_, t) => t < first || t > last || rows.Contains(t - first))];
        return new Window(Panel.On(kept), first, rows.Count);
    }
}
