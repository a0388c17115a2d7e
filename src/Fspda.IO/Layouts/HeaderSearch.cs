namespace Fspda.IO;

/// <summary>Finds the row of names among the titles, group names and units of measure above the numbers.</summary>
internal sealed class HeaderSearch(List<HeadRow> rows, Reading reading)
{
    /// <summary>The header's index, or -1 if there is none, and the index of the first row below it.</summary>
    public (int Header, int Below) Find()
    {
        int named = RowWithGivenNames();
        if (named >= 0)
        {
            return (named, named + 1);
        }

        int data = FirstRowOfNumbers();
        if (data < 0)
        {
            int fullest = BestRowOfNames(rows.Count, 2);
            return fullest >= 0 && fullest < rows.Count - 1 ? (fullest, fullest + 1) : throw NoNumbers();
        }

        // A header may leave the corner blank, or lack the name of R's row names.
        int filled = rows[data].Filled;
        int header = BestRowOfNames(data, Math.Max(filled - 1, (filled / 2) + 1));
        if (HasPeriodsAcross(data) && (header < 0 || rows[header].Filled < filled))
        {
            header = data;
        }

        header = header < 0 && (HasNumbersForNames(data) || HasYearsForNames(data)) ? data : header;
        header = header < 0 ? BestRowOfNames(data, (filled / 2) + 1) : header;
        int below = header < 0 ? StartOfData(data) : header + 1;
        return header < 0 && below == rows.Count - 1 ? throw NoNumbers() : (header, below);
    }

    /// <summary>Without a header, the data may begin with rows that are mostly gaps.</summary>
    private int StartOfData(int full)
    {
        bool IsData(HeadRow row) => row.Cells.Length == rows[full].Cells.Length && !HasNames(row);
        int start = full;
        while (start > 0 && IsData(rows[start - 1]))
        {
            start--;
        }

        return start;
    }

    private int RowWithGivenNames()
    {
        ReadOptions options = reading.Options;
        if (options is not { Unit: string unit, Time: string time } || WrittenNumber.KindOf(time) != CellKind.Text)
        {
            return -1;
        }

        (unit, time) = (Names.Key(unit), Names.Key(time));
        return rows.FindIndex(row =>
            Array.Exists(row.Cells, cell => Names.Key(cell) == unit)
            && Array.Exists(row.Cells, cell => Names.Key(cell) == time));
    }

    /// <summary>The first row that has numbers where most rows do, and is about as full as they are.</summary>
    private int FirstRowOfNumbers()
    {
        List<HeadRow> numbered = rows.FindAll(row => row.Numbers > 0 && row.Filled > 1);
        if (numbered.Count == 0)
        {
            return -1;
        }

        int width = 0;
        int[] filled = new int[numbered.Count];
        for (int i = 0; i < filled.Length; i++)
        {
            filled[i] = numbered[i].Filled;
            width = Math.Max(width, numbered[i].Extent);
        }

        int[] votes = new int[width];
        foreach (HeadRow row in numbered)
        {
            for (int column = 0; column < row.Extent; column++)
            {
                votes[column] += Vote(row.Kind(column));
            }
        }

        Array.Sort(filled);
        int usual = filled[filled.Length / 2];
        return rows.FindIndex(row => 4 * row.Filled >= 3 * usual && HasNumbersIn(row, votes));
    }

    private static int Vote(CellKind kind) => kind == CellKind.Number ? 1 : kind == CellKind.Text ? -1 : 0;

    private static bool HasNumbersIn(HeadRow row, int[] votes)
    {
        int balance = 0;
        for (int column = 0; column < votes.Length; column++)
        {
            balance += votes[column] >= 0 ? Vote(row.Kind(column)) : 0;
        }

        return row.Numbers > 0 && balance >= 0;
    }

    /// <summary>
    /// Of the rows above a bound that are mostly text, the one with the most distinct cells. Among equals it is the
    /// first of the last group of adjacent lines.
    /// </summary>
    private int BestRowOfNames(int bound, int leastFilled)
    {
        (int best, int most) = (-1, 0);
        for (int index = 0; index < bound; index++)
        {
            HeadRow row = rows[index];
            if (row.Filled < leastFilled || row.Filled < most || !HasNames(row))
            {
                continue;
            }

            var names = new HashSet<string>(row.Cells);
            names.Remove("");
            bool isApart = best >= 0 && row.Line - rows[best].Line > index - best;
            if (names.Count > most || (names.Count == most && isApart))
            {
                (best, most) = (index, names.Count);
            }
        }

        return best;
    }

    /// <summary>Whether a row has text beyond the period that a row of gaps would have.</summary>
    private bool HasNames(HeadRow row) =>
        (row.Kind(0) == CellKind.Text && !ColumnTraits.IsCalendar(row[0], reading))
        || Enumerable.Range(1, row.Cells.Length).Any(column => row.Kind(column) == CellKind.Text);

    /// <summary>Whether a row ends in evenly spaced periods that the row below does not.</summary>
    private bool HasPeriodsAcross(int index) =>
        index + 1 < rows.Count && EndsInRun(rows[index]) && !EndsInRun(rows[index + 1]);

    private bool EndsInRun(HeadRow row)
    {
        string[] last = Array.FindAll(row.Cells, cell => cell.Length > 0);
        last = last[Math.Max(1, last.Length - 6)..];
        string[] numbers = Array.FindAll(last, IsNumber);
        return numbers.Length >= 3 && ColumnTraits.StepEvenly(numbers) && ColumnTraits.AreCalendar(numbers, reading);
    }

    /// <summary>Whether a row of numbers names units by number, as in "week,101,102".</summary>
    private bool HasNumbersForNames(int index)
    {
        if (index + 1 == rows.Count)
        {
            return false;
        }

        (HeadRow row, HeadRow next) = (rows[index], rows[index + 1]);
        int first = Array.FindIndex(next.Cells, cell => cell.Length > 0);
        string[] numbers = NumbersOf(row);
        if (!Array.TrueForAll(numbers, ColumnTraits.IsWhole) || !ColumnTraits.AreDistinct(numbers))
        {
            return false;
        }

        bool cornerDiffers = !PeriodColumn.IsPeriod(row[first], reading)
            && row.Kind(first) != CellKind.Missing
            && PeriodColumn.IsPeriod(next[first], reading);
        bool countsUp = numbers.Length >= 3 && ColumnTraits.StepEvenly(numbers) && row.Kind(first) != CellKind.Number;
        string[] below = NumbersOf(next);
        int fractions = Array.FindAll(below, cell => !ColumnTraits.IsWhole(cell)).Length;
        bool headsUnits = reading.Options.Layout == Layout.UnitsInRows && ColumnTraits.NamesUnit(row[first])
            && !ColumnTraits.NamesUnit(next[first]);
        return cornerDiffers || countsUp || headsUnits
            || (row.Filled == numbers.Length && fractions >= 3 && fractions >= below.Length - 1);
    }

    /// <summary>Whether a row has labels and then years, however few or uneven, above other numbers.</summary>
    private bool HasYearsForNames(int index)
    {
        bool IsYear(string cell) => ColumnTraits.IsCalendar(cell, reading);
        string[] years = NumbersOf(rows[index]);
        return index + 1 < rows.Count
            && years.Length >= 2
            && Array.TrueForAll(years, IsYear)
            && (HasNames(rows[index]) || rows[index][0].Length == 0)
            && !Array.TrueForAll(NumbersOf(rows[index + 1]), IsYear);
    }

    private static string[] NumbersOf(HeadRow row) => Array.FindAll(row.Cells, IsNumber);

    private static bool IsNumber(string cell) => WrittenNumber.KindOf(cell) == CellKind.Number;

    private PanelException NoNumbers()
    {
        if (rows.Count == 0)
        {
            return reading.Error(
                "no-data", "there is nothing to read. Check that the file was saved or exported in full.");
        }

        HeadRow last = rows[^1];
        string remedy = last.Filled > 1
            ? "There must be rows of numbers below the names."
            : reading.Format == "text" ? $"If the line has several cells, give {Mention.Remedy("separator")}."
            : "A panel has two or more columns.";
        string found = Phrase.Quote(string.Join(reading.Separator ?? ',', last.Cells));
        return reading.Error("no-data", last.Line, $"expected a table of numbers but found {found}. {remedy}");
    }
}
