namespace Fspda.Designs;

/// <summary>
/// The part of a panel that a study reads: the periods of the window in which some unit has a value, and the
/// warnings that are about that part.
/// </summary>
internal sealed class Extract
{
    public Extract(Panel panel, Assignment assignment, FitOptions options)
    {
        Whole = panel;
        int[] treated = [.. assignment.Units, .. assignment.AlsoTreated];
        int[] controls =
            [.. Source.Candidates(panel, assignment, options with { Covariates = [] }).Select(source => source.Unit)];
        (int first, int last) = panel.FindWindow(options.From, options.To);
        Window = new Window(panel, first, last - first + 1);
        Warnings = MixedSeries.Review(ReaderWarnings.Within(Window, options), panel, treated, controls);
        if (!panel.IsWhole && options.Missing != MissingValues.Error && controls.Length > 0)
        {
            Window = WithoutBlanks([.. treated, .. controls]);
        }
    }

    /// <summary>The panel before any period was skipped, whose indices an assignment holds.</summary>
    public Panel Whole { get; }

    public Window Window { get; }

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
        Period[] kept =
            [.. Whole.Periods.Where((_, t) => t < window.First || t > window.Last || seen[t - window.First] == 0)];
        return new Window(Whole.On(kept), window.First, window.Length - blanks);
    }
}
