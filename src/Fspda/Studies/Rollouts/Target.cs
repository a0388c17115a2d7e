using Fspda.Designs;

namespace Fspda.Studies.Rollouts;

/// <summary>A weighted mean of cells' gaps. Each unit's cells lie together, in the order of time.</summary>
/// <param name="Cells">At least one.</param>
/// <param name="Weights">They sum to 1.</param>
internal sealed record Target(Cell[] Cells, double[] Weights)
{
    /// <summary>The places of each unit's cells.</summary>
    public Range[] Runs => field ??= RunsOf(Cells);

    public static Range[] RunsOf(Cell[] cells)
    {
        List<Range> runs = [];
        for (int first = 0, end = 1; end <= cells.Length; end++)
        {
            if (end == cells.Length || cells[end].Unit != cells[first].Unit)
            {
                runs.Add(first..end);
                first = end;
            }
        }

        return [.. runs];
    }

    /// <summary>Each cell counts by its unit's weight.</summary>
    public static Target OfCells(RolloutDesign design, Cell[] cells) =>
        Normalised(cells, Array.ConvertAll(cells, cell => design.Weights[cell.Unit]));

    /// <summary>Each unit counts by its weight, however many cells it has.</summary>
    public static Target OfUnits(RolloutDesign design, Cell[] cells)
    {
        double[] weights = new double[cells.Length];
        foreach (Range run in RunsOf(cells))
        {
            Span<double> own = weights.AsSpan(run);
            own.Fill(design.Weights[cells[run.Start].Unit] / own.Length);
        }

        return Normalised(cells, weights);
    }

    /// <summary>Scales the weights in place.</summary>
    public static Target Normalised(Cell[] cells, double[] weights) => new(cells, Numerics.Vectors.Normalise(weights));

    public double Mean(Func<Cell, double> value)
    {
        double sum = 0;
        for (int i = 0; i < Cells.Length; i++)
        {
            sum += Weights[i] * value(Cells[i]);
        }

        return sum;
    }

    /// <summary>The cells and their weights, apart by a key that is counted from 0.</summary>
    public List<(int Unit, double Weight)>?[] Split(int keys, Func<Cell, int> key)
    {
        var parts = new List<(int Unit, double Weight)>?[keys];
        for (int i = 0; i < Cells.Length; i++)
        {
            (parts[key(Cells[i])] ??= []).Add((Cells[i].Unit, Weights[i]));
        }

        return parts;
    }
}
