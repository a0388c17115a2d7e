using static Fspda.Tuning.RatioTuning;

namespace Fspda.Designs;

/// <summary>
/// For <see cref="FitOptions.Denominator"/>: divides a panel's outcome by that column. A cell is empty if its
/// denominator is 0, or if it has neither amount, as on a day without orders. It then has no ratio, but is no gap.
/// </summary>
internal sealed class RatioPanel
{
    private readonly Window window;
    private readonly int[] treated;
    private readonly int[] units;
    private readonly string column;
    private readonly double[] given;
    private readonly RatioParts parts;
    private readonly double[] ratios;
    private readonly bool blankIsZero;

    /// <param name="window">The periods analysed, in the panel of numerators.</param>
    /// <param name="treated">The treated units.</param>
    /// <param name="controls">The controls.</param>
    /// <param name="options">The column, and what to do about gaps.</param>
    public RatioPanel(Window window, int[] treated, int[] controls, FitOptions options)
    {
        (this.window, this.treated, units) = (window, treated, [.. treated, .. controls]);
        Panel panel = window.Panel;
        (column, given) = panel.FindVariable(options.Denominator!, option: "denominator");
        blankIsZero = options.Missing == MissingValues.Zero;
        int cells = panel.Units.Count * panel.Periods.Count;
        parts = new RatioParts(new double[cells], new double[cells]);
        ratios = new double[cells];
        for (int cell = 0; cell < cells; cell++)
        {
            (double above, double below) = (panel.Values[cell], given[cell]);
            bool isEmpty = below == 0 || (double.IsNaN(below) && options.Missing != MissingValues.Error
                && (blankIsZero || above is 0 or double.NaN));
            ratios[cell] = isEmpty ? double.NaN : above / below;
            parts.Numerators[cell] = isEmpty && double.IsNaN(above) ? 0 : above;
            parts.Denominators[cell] = isEmpty ? 0 : double.IsNaN(above) ? double.NaN : below;
        }

        Array.ForEach(units, RefuseNegative);
    }

    /// <summary>The ratios with every empty cell as a gap, for a method that compares the cells it sees.</summary>
    public Panel WithGaps(List<Warning> warnings)
    {
        (int Unit, int Row)[] empty = Cells([.. Enumerable.Range(0, window.Length)], IsEmpty);
        Warn(warnings, "empty-ratios", empty, "They were left out.");
        return Finish(warnings);
    }

    /// <summary>The ratios with empty cells filled, and the window's rows that are left to analyse.</summary>
    public (Panel Panel, int[] Rows) Filled(List<Warning> warnings)
    {
        int[] all = [.. Enumerable.Range(0, window.Length)];
        int[] open = Array.FindAll(all, row => !Array.TrueForAll(units, unit => IsEmpty(unit, row)));
        Array.ForEach(treated, unit => Fill(unit, open, isTreated: true));
        int[] rows = Array.FindAll(open, row => treated.Length == 0 || !treated.All(unit => IsFilled(unit, row)));
        if (rows.Length == 0)
        {
            throw new PanelException(
                "bad-denominator",
                $"the column {Phrase.Quote(column)} is never above 0 for "
                + (treated.Length == 0 ? "any unit" : Phrase.QuotedList(treated.Select(Name)))
                + $", so there is no ratio. Check {Mention.Of("denominator")}.",
                new Place { Column = column, Option = "denominator" });
        }

        Array.ForEach(units[treated.Length..], unit => Fill(unit, rows, isTreated: false));
        WarnOfSkipped([.. all.Except(rows)], warnings);
        Warn(
            warnings,
            "empty-ratios",
            Cells(rows, IsFilled),
            "They add nothing to a group or a total. In a unit's own series, its ratio over the periods before stands "
            + "in. If there are many, longer periods are better.");
        Warn(
            warnings,
            "sparse-ratios",
            Cells(rows, (unit, row) => IsEmpty(unit, row) && !IsFilled(unit, row)),
            $"They count as gaps, since more than {FilledPeriods} come in a row. Combine the periods with "
            + $"{Mention.Of("per")}.");
        return (Finish(warnings), rows);
    }

    private bool IsEmpty(int unit, int row) => parts.Denominators[window.Offset(unit) + row] == 0;

    private bool IsFilled(int unit, int row) => IsEmpty(unit, row) && !double.IsNaN(ratios[window.Offset(unit) + row]);

    private string Name(int unit) => window.Panel.Units[unit];

    private (int Unit, int Row)[] Cells(int[] rows, Func<int, int, bool> holds) =>
        [.. units.SelectMany(unit => rows.Where(row => holds(unit, row)).Select(row => (unit, row)))];

    /// <summary>
    /// Fills each short run of empty cells from earlier periods, so that nothing later reaches it; only a run at the
    /// very beginning takes later ones. A treated unit's written zeros are filled however many, as its group goes on.
    /// </summary>
    private void Fill(int unit, int[] rows, bool isTreated)
    {
        int[] cells = Array.ConvertAll(rows, row => window.Offset(unit) + row);
        int[] known = Array.FindAll(cells, cell => parts.Denominators[cell] > 0);
        for (int first = 0, end = 0; first < cells.Length; first = ++end)
        {
            while (end < cells.Length && parts.Denominators[cells[end]] == 0)
            {
                end++;
            }

            int[] run = cells[first..end];
            bool isWritten = isTreated && (blankIsZero || Array.TrueForAll(run, cell => given[cell] == 0));
            if (run.Length > 0 && (isWritten || (run.Length <= FilledPeriods && known.Length > 0)))
            {
                int before = ~Array.BinarySearch(known, run[0]);
                int[] near = before > 0 ? known[Math.Max(0, before - FilledPeriods)..before] : [.. known.Take(1)];
                double usual = near.Length == 0 ? 0
                    : near.Sum(cell => parts.Numerators[cell]) / near.Sum(cell => parts.Denominators[cell]);
                Array.ForEach(run, cell => ratios[cell] = usual);
            }
        }
    }

    private Panel Finish(List<Warning> warnings)
    {
        // Months of four weeks and of five have the same ratio.
        warnings.RemoveAll(warning => warning.Code == "uneven-sums");
        return window.Panel.AsRatio($"{window.Panel.Outcome ?? "outcome"} / {column}", ratios, parts);
    }

    private void RefuseNegative(int unit)
    {
        int row = Array.FindIndex(given, window.Offset(unit), window.Length, value => value < 0) - window.Offset(unit);
        if (row >= 0)
        {
            throw new PanelException(
                "bad-denominator",
                $"the column {Phrase.Quote(column)} is {Phrase.Number(given[window.Offset(unit) + row])} for "
                + $"{Phrase.Quote(Name(unit))} in {window[row]}, but a denominator cannot be below 0. Correct it, or "
                + $"give {Mention.Of("denominator")} a column of counts or sizes.",
                new Place { Unit = Name(unit), Column = column, Period = $"{window[row]}", Option = "denominator" });
        }
    }

    private void WarnOfSkipped(int[] rows, List<Warning> warnings)
    {
        if (rows.Length > 0)
        {
            double[] marks = new double[window.Length];
            Array.ForEach(rows, row => marks[row] = double.NaN);
            warnings.Add(new Warning(
                "empty-periods",
                $"Skipped {Phrase.Count(rows.Length, "period")} in which no {(treated.Length > 0 ? "treated " : "")}"
                + $"unit has any {Phrase.Quote(column)} to divide by: {window.Gaps(marks, most: 8)}.",
                new Place { Column = column, Period = $"{window[rows[0]]}" }));
        }
    }

    private void Warn(List<Warning> warnings, string code, (int Unit, int Row)[] cells, string outcome)
    {
        if (cells is [(int unit, int row), ..])
        {
            warnings.Add(new Warning(
                code,
                $"There is no {Phrase.Quote(column)} to divide by in {Phrase.Count(cells.Length)} of the units' "
                + $"periods, such as {window[row]} for {Phrase.Quote(Name(unit))}. {outcome}",
                new Place { Unit = Name(unit), Column = column, Period = $"{window[row]}" }));
        }
    }
}
