namespace Fspda.IO;

/// <summary>A sheet's cells, counted from 0, that are read as gaps but are not blank. Those in use are told.</summary>
internal sealed class LostValues(Reading reading)
{
    private const string Remedy = "Open the workbook in a spreadsheet program and save it, which stores the values.";

    /// <summary>Formulas with no stored value.</summary>
    public HashSet<(int Row, int Column)> Uncomputed { get; set; } = [];

    /// <summary>Errors such as #DIV/0!.</summary>
    public List<(int Row, int Column)> Errors { get; } = [];

    /// <summary>The sheet's rows that hold something.</summary>
    public int Rows { get; set; }

    /// <summary>Refuses a sheet whose numbers are all still to be worked out.</summary>
    public void CheckSheet(bool hasNumbers)
    {
        if (!hasNumbers && Uncomputed.Count > 0)
        {
            throw reading.Error("uncomputed-formulas", Formulas([.. Uncomputed.Order()]));
        }
    }

    public void Report(ColumnPlan plan)
    {
        (int Row, int Column)[] InUse(IEnumerable<(int Row, int Column)> cells) =>
        [
            .. cells.Where(cell => cell.Row + 1 >= plan.HeaderLine && (uint)cell.Column < plan.Slots.Length
                && plan.Slots[cell.Column] != ColumnPlan.Skipped).Order(),
        ];
        Place At((int Row, int Column) cell) => new() { Line = cell.Row + 1, Column = plan.Names[cell.Column] };

        if (InUse(Uncomputed) is [var formula, ..] formulas)
        {
            int[] lost =
            [
                .. formulas.CountBy(cell => plan.Slots[cell.Column])
                    .Where(slot => 2 * slot.Value > Rows).Select(slot => slot.Key),
            ];
            if (lost.Any(slot => slot < plan.Labels) || lost.Length == plan.Numbers)
            {
                throw reading.Error("uncomputed-formulas", Formulas(formulas), At(formula));
            }

            reading.Warn("uncomputed-formulas", $"Read as a gap: {Formulas(formulas)}", At(formula));
        }

        if (InUse(Errors) is [var error, ..] errors)
        {
            reading.Warn(
                "error-cells",
                $"Read as a gap: an error such as #N/A or #DIV/0! in {Cells(errors)}. "
                + "If a value belongs there, correct the formula.",
                At(error));
        }
    }

    private static string Formulas((int Row, int Column)[] cells) =>
        $"a formula has no stored value in {Cells(cells)}. {Remedy}";

    private static string Cells((int Row, int Column)[] cells) =>
        $"cell {Letters(cells[0].Column)}{cells[0].Row + 1}"
        + (cells.Length > 1 ? $" and {Phrase.Count(cells.Length - 1, "other")}" : "");

    private static string Letters(int column) =>
        column < 0 ? "" : Letters((column / 26) - 1) + (char)('A' + (column % 26));
}
