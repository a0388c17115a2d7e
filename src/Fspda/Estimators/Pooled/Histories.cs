using Fspda.Designs;
using Fspda.Numerics;

namespace Fspda.Estimators.Pooled;

/// <summary>
/// Fills the gaps in a rollout's untreated cells. A unit follows the periods' common path, by a factor of its own, and
/// what is left runs straight across a gap and level beyond the unit's ends.
/// </summary>
internal sealed class Histories
{
    private readonly RolloutDesign design;
    private readonly double[][] values;
    private readonly double[] common;
    private readonly Dictionary<(int, int), Past> pasts = [];

    public Histories(RolloutDesign design, double[][] values)
    {
        (this.design, this.values) = (design, values);
        common = CommonPath();
        (Firsts, Ends) = (new int[design.Units], new int[design.Units]);
        for (int unit = 0; unit < design.Units; unit++)
        {
            int[] seen = Seen(unit, 0, design.Origins[unit]);
            (Firsts[unit], Ends[unit]) = seen.Length == 0 ? (design.Rows, 0) : (seen[0], seen[^1] + 1);
        }

        Whole = Filled(0, design.Rows, unit => Ends[unit]).Values;
    }

    /// <summary>Each unit's first row that is seen before its start.</summary>
    public int[] Firsts { get; }

    /// <summary>The row after its last such one.</summary>
    public int[] Ends { get; }

    /// <summary>Every row, for controls' outcomes. A cell outside a unit's untreated span means nothing.</summary>
    public double[][] Whole { get; }

    /// <summary>At most so many rows before one, filled from what was known then.</summary>
    public Past Before(int origin, int longest)
    {
        int first = Math.Max(0, origin - longest);
        lock (pasts)
        {
            return pasts.TryGetValue((first, origin), out Past? past)
                ? past
                : pasts[(first, origin)] = Filled(first, origin, _ => origin);
        }
    }

    private Past Filled(int first, int end, Func<int, int> known)
    {
        double[][] rows = [.. values[first..end].Select(row => row.AsSpan().Contains(double.NaN) ? [.. row] : row)];
        int[] counts = new int[design.Units];
        Array.Fill(counts, rows.Length);
        bool[] hasGap = new bool[design.Units];
        foreach (double[] row in rows.Where((row, t) => row != values[first + t]))
        {
            for (int unit = 0; unit < row.Length; unit++)
            {
                hasGap[unit] |= double.IsNaN(row[unit]);
            }
        }

        for (int unit = 0; unit < design.Units; unit++)
        {
            if (hasGap[unit])
            {
                int[] seen = Seen(unit, 0, known(unit));
                counts[unit] = seen.Count(row => row >= first);
                Fill(rows, first, unit, seen);
            }
        }

        return new Past(rows, counts, design.Clock[first..end]);
    }

    private void Fill(double[][] rows, int first, int unit, int[] seen)
    {
        double factor = Factor(unit, seen);
        double Left(int row) => values[row][unit] - (factor * common[row]);
        for (int row = first; row < first + rows.Length; row++)
        {
            if (!double.IsNaN(values[row][unit]))
            {
                continue;
            }

            int next = ~Array.BinarySearch(seen, row);
            double left = seen.Length == 0 ? 0
                : next == 0 ? Left(seen[0])
                : next == seen.Length ? Left(seen[^1])
                : double.Lerp(
                    Left(seen[next - 1]),
                    Left(seen[next]),
                    (double)(row - seen[next - 1]) / (seen[next] - seen[next - 1]));
            rows[row - first][unit] = left + (factor * common[row]);
        }
    }

    /// <summary>The slope on the common path, whose prior is 1 with a standard deviation of 1.</summary>
    private double Factor(int unit, int[] seen)
    {
        if (seen.Length < 4)
        {
            return 1;
        }

        double[] path = Vectors.Centred([.. seen.Select(row => common[row])]);
        double[] left = Vectors.Less(Vectors.Centred([.. seen.Select(row => values[row][unit])]), path);
        (double squares, double product) = (Vectors.Dot(path, path), Vectors.Dot(path, left));
        double noise = squares > 0 ? Vectors.Dot(left, left) - (product * product / squares) : 1;
        return 1 + (product / (squares + (Math.Max(0, noise) / (seen.Length - 2))));
    }

    private int[] Seen(int unit, int first, int end)
    {
        Span<int> seen = end <= 1024 ? stackalloc int[end] : new int[end];
        int count = 0;
        for (int row = first; row < end; row++)
        {
            seen[count] = row;
            count += double.IsNaN(values[row][unit]) ? 0 : 1;
        }

        return seen[..count].ToArray();
    }

    /// <summary>Chained from each untreated unit's change since it was last seen.</summary>
    private double[] CommonPath()
    {
        double[] path = new double[design.Rows];
        double[] own = RolloutDesign.Blank(1, design.Units)[0];
        for (int row = 0; row < path.Length; row++)
        {
            (double sum, int count) = (0, 0);
            for (int unit = 0; unit < own.Length; unit++)
            {
                double level = values[row][unit] - own[unit];
                if (row < design.Origins[unit] && !double.IsNaN(level))
                {
                    (sum, count) = (sum + level, count + 1);
                }
            }

            path[row] = count > 0 ? sum / count : path[Math.Max(0, row - 1)];
            for (int unit = 0; unit < own.Length; unit++)
            {
                own[unit] = double.IsNaN(values[row][unit]) ? own[unit] : values[row][unit] - path[row];
            }
        }

        return path;
    }
}

/// <summary>The rows before an origin, without gaps.</summary>
/// <param name="Values">For each row, every unit's value.</param>
/// <param name="Seen">How many of those each unit really has.</param>
/// <param name="Times">Each row's place in time.</param>
internal sealed record Past(double[][] Values, int[] Seen, int[] Times);
