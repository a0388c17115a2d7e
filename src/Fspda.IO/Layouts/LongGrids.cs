using System.Collections;

namespace Fspda.IO;

/// <summary>Fills a grid of units by periods for each of a long file's columns of numbers.</summary>
internal sealed class LongGrids(Body body, LabelCodes units, LabelCodes times, TimeAxis axis, Reading reading)
{
    private readonly int first = body.Plan.Labels;

    /// <summary>For each column of numbers, what reads its words; null for an outcome, which may have none.</summary>
    public FurtherColumn?[] Readers { get; } =
    [
        .. Enumerable.Range(body.Plan.Labels, body.Plan.Numbers).Select(slot => slot < body.Plan.FirstFurther
            ? null
            : new FurtherColumn(body, slot, units.Labels.Count * axis.Count, reading)),
    ];

    /// <summary>For each column of numbers, the warnings that are about it alone.</summary>
    public List<Warning>[] Warnings { get; } =
        [.. Enumerable.Range(0, body.Plan.Numbers).Select(_ => new List<Warning>())];

    /// <summary>From one row for each cell.</summary>
    /// <param name="twice">The error for a row whose unit and period an earlier one has.</param>
    public double[][] Fill(Func<Row, Row, Period, PanelException> twice)
    {
        bool decimalComma = body.HasDecimalComma();
        double[][] grids = new double[body.Plan.Numbers][];
        for (int i = 0; i < grids.Length; i++)
        {
            grids[i] = LargeArray.Allocate(units.Labels.Count * axis.Count);
            grids[i].AsSpan().Fill(double.NaN);
        }

        var filled = new BitArray(grids[0].Length);
        body.ForEachRow(row =>
        {
            int place = Place(row);
            if (filled[place])
            {
                Row earlier = Array.Find(body.Rows(), other => Place(other) == place);
                throw twice(earlier, row, axis.Periods[place % axis.Count]);
            }

            filled[place] = true;
            for (int i = 0; i < grids.Length; i++)
            {
                double cell = row[first + i];
                grids[i][place] = Cell.IsText(cell) ? Word(row, i, place) : Cell.Value(cell, decimalComma);
            }
        });
        return grids;
    }

    /// <summary>From any number of rows for each cell. A further column takes their mean.</summary>
    /// <param name="fold">The rows' tallies.</param>
    /// <param name="amounts">The table's further columns that are combined as an outcome is instead.</param>
    public double[][] Combine(RowFold fold, int[] amounts)
    {
        bool decimalComma = body.HasDecimalComma();
        Aggregate how = reading.Options.Aggregate!.Value;
        bool IsAmount(int i) => amounts.Contains(body.Plan.Kept[first + i]);
        Combination[] grids =
        [
            .. Readers.Select((reader, i) => new Combination(
                units.Labels.Count,
                axis,
                reader is null ? how : IsAmount(i) && how != Aggregate.Mean ? Aggregate.Sum : Aggregate.Mean,
                decimalComma)),
        ];
        body.ForEachRow(row =>
        {
            for (int i = 0; i < grids.Length && axis.Places[times.Code(row)] >= 0; i++)
            {
                Readers[i]?.RequireOneLabel(row, Place(row));
                Tally tally = fold.Tally(row, first + i);
                tally = Cell.IsText(row[first + i]) ? tally.As(Word(row, i, Place(row))) : tally;
                grids[i].Add(units.Code(row), times.Code(row), tally);
            }
        });

        return
        [
            .. grids.Select((grid, i) => Readers[i] is null ? Outcome(grid, i)
                : IsAmount(i) ? grid.Outcome(units.Labels, reading)
                : grid.Values()),
        ];

        double[] Outcome(Combination grid, int i)
        {
            if (!fold.HasRepeats)
            {
                AddAbsentRows(grid);
            }

            return grid.Outcome(units.Labels, reading.Apart(Warnings[i]));
        }
    }

    /// <summary>How many rows each cell has.</summary>
    public double[] Count(RowFold fold)
    {
        var grid = new Combination(units.Labels.Count, axis, Aggregate.Count, decimalComma: false);
        body.ForEachRow(row => grid.Add(units.Code(row), times.Code(row), 0, fold.Rows(row), 0));
        return grid.Values();
    }

    /// <summary>In a nearly complete panel, unlike a list of events, an absent row is a missing value.</summary>
    private void AddAbsentRows(Combination grid)
    {
        long cells = (long)units.Labels.Count * times.Labels.Count;
        if (cells > 1.25 * body.RowCount)
        {
            return;
        }

        var present = new BitArray((int)cells);
        body.ForEachRow(row => present[(units.Code(row) * times.Labels.Count) + times.Code(row)] = true);
        foreach (int cell in Enumerable.Range(0, (int)cells).Where(cell => !present[cell]))
        {
            grid.Add(cell / times.Labels.Count, cell % times.Labels.Count, Tally.Of(Cell.Missing));
        }
    }

    private int Place(Row row) => (units.Code(row) * axis.Count) + axis.Places[times.Code(row)];

    private double Word(Row row, int column, int place) =>
        Readers[column]?.Read(row, place) ?? throw body.NotANumber(row, first + column);
}
