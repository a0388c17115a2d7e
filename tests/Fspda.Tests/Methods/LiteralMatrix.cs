namespace Fspda.Tests.EveryMethod;

/// <summary>A positive definite matrix, solved by plain elimination so as to share nothing with the library.</summary>
internal sealed class LiteralMatrix(int size, Func<int, int, double> entry)
{
    public double[] Solve(double[] right) => [.. Diagonalise(right).Select((row, i) => row[size] / row[i])];

    public double LogDeterminant() => Diagonalise(new double[size]).Select((row, i) => Math.Log(row[i])).Sum();

    private double[][] Diagonalise(double[] right)
    {
        int[] all = [.. Enumerable.Range(0, size)];
        double[][] rows = Array.ConvertAll(all, i => all.Select(j => entry(i, j)).Append(right[i]).ToArray());
        foreach (int pivot in all)
        {
            foreach (int i in all.Where(i => i != pivot))
            {
                double factor = rows[i][pivot] / rows[pivot][pivot];
                rows[i] = [.. rows[i].Zip(rows[pivot], (own, other) => own - (factor * other))];
            }
        }

        return rows;
    }
}
