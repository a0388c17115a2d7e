using Fspda.Numerics;

namespace Fspda.Estimators.Pooled;

/// <summary>
/// Turns a weighted ridge's residuals into the errors that it makes without the control, or without its whole cluster,
/// whose other members would give its shocks away. With H the hat matrix's block for those units, e = (I − H)⁻¹r.
/// </summary>
/// <param name="columns">The regressors over all units, centred by the weights.</param>
/// <param name="inverse">(X′WX + penalty)⁻¹.</param>
/// <param name="weights">They average 1 over the controls.</param>
/// <param name="controls">The units that were fitted.</param>
internal sealed class HeldOutErrors(double[][] columns, double[][] inverse, double[] weights, int[] controls)
{
    /// <summary>What is left of 1 − H for a control that the fit passes through.</summary>
    private const double LeastSlack = 1e-9;

    /// <param name="residuals">For each period, over all units. They are changed in place.</param>
    /// <param name="clusters">Each unit's cluster; null if each is its own.</param>
    public void Make(double[][] residuals, int[]? clusters)
    {
        int[][] sets =
            clusters is null ? [] : [.. controls.GroupBy(unit => clusters[unit]).Select(set => set.ToArray())];
        double[][] root = sets.Length > 1 ? Cholesky.Factor(inverse, 0) : [];
        if (sets.Length > 1 && root.All(row => double.IsFinite(row[^1])))
        {
            Array.ForEach(sets, set => Without(set, root, residuals));
            return;
        }

        double[] leverages = Leverages();
        foreach (double[] period in residuals)
        {
            foreach (int unit in controls)
            {
                period[unit] /= Math.Max(LeastSlack, 1 - leverages[unit]);
            }
        }
    }

    /// <summary>The factor of I − V′V, where V has the given columns.</summary>
    private static double[][] Slack(double[][] vectors)
    {
        double[][] products = Cholesky.Products(vectors);
        Array.ForEach(products, row => Vectors.Rescale(row, -1));
        return Cholesky.Factor(products, 1 + LeastSlack);
    }

    /// <summary>
    /// H is ZZ′, and for a cluster with more units than Z has columns, (I − ZZ′)⁻¹ = I + Z(I − Z′Z)⁻¹Z′.
    /// </summary>
    private void Without(int[] set, double[][] root, double[][] residuals)
    {
        double[] roots = Array.ConvertAll(set, unit => Math.Sqrt(weights[unit]));
        double[][] rows = [.. set.Select((unit, i) => Whitened(unit, root, roots[i]))];
        double[][]? across = rows.Length <= rows[0].Length
            ? null
            : [.. rows[0].Select((_, k) => Array.ConvertAll(rows, row => row[k]))];
        double[][] lower = Slack(across ?? rows);
        foreach (double[] period in residuals)
        {
            double[] own = [.. set.Select((unit, i) => roots[i] * period[unit])];
            double[] errors = across is null
                ? Cholesky.Solve(lower, own)
                : Vectors.Combine([own, .. across], [1, .. Cholesky.Solve(lower, Vectors.Combine(rows, own))]);
            for (int i = 0; i < set.Length; i++)
            {
                period[set[i]] = errors[i] / roots[i];
            }
        }
    }

    private double[] Whitened(int unit, double[][] root, double scale)
    {
        double[] row = new double[columns.Length + 1];
        row[^1] = scale / Math.Sqrt(controls.Length);
        for (int i = 0; i < columns.Length; i++)
        {
            Vectors.AddScaled(row.AsSpan(0, i + 1), scale * columns[i][unit], root[i]);
        }

        return row;
    }

    private double[] Leverages()
    {
        double[] leverages = new double[weights.Length];
        double[] part = new double[weights.Length];
        Array.Fill(leverages, 1.0 / controls.Length);
        for (int i = 0; i < columns.Length; i++)
        {
            Array.Clear(part);
            for (int j = 0; j <= i; j++)
            {
                Vectors.AddScaled(part, (j < i ? 2 : 1) * inverse[i][j], columns[j]);
            }

            Vectors.Multiply(part, columns[i]);
            Vectors.AddScaled(leverages, 1, part);
        }

        Vectors.Multiply(leverages, weights);
        return leverages;
    }
}
