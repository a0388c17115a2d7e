using Fspda.Designs;
using Fspda.Numerics;

namespace Fspda.Studies.Rollouts;

/// <summary>
/// Least squares with unit and period effects and covariates, on the cells that count as untreated. The unit effects
/// are absorbed, which leaves one equation for each period and covariate. Under <see cref="Comparison.Never"/> only the
/// never treated enter those, and the others get just their own effect.
/// </summary>
internal sealed class TwoWayFit
{
    private readonly RolloutDesign design;
    private readonly double[][][] covariates;
    private readonly NormalEquations equations;
    private readonly double[] coefficients;
    private readonly double[] levels;

    /// <summary>For each unit, the rows that are fitted.</summary>
    private readonly int[][] fitted;

    /// <summary>The residuals of the cells that enter the equations, and 0 elsewhere.</summary>
    private readonly double[][] residuals;

    /// <summary>For each row, a row that stands for all those which units link it to.</summary>
    private readonly int[] links;

    public TwoWayFit(RolloutDesign design, Func<Exposure, bool> isUntreated)
    {
        this.design = design;
        covariates = Array.ConvertAll(design.Covariates, column => column.Values);
        links = [.. Enumerable.Range(0, design.Rows)];
        fitted = new int[design.Units][];
        int size = design.Rows + covariates.Length;
        double[][] products = [.. Enumerable.Range(0, size).Select(_ => new double[size])];
        (double[] right, double[] sizes) = (new double[size], new double[size]);
        List<int> rows = [];
        for (int unit = 0; unit < design.Units; unit++)
        {
            rows.Clear();
            for (int row = 0; row < design.Rows; row++)
            {
                if (isUntreated(design.Exposures[row][unit]) && IsWhole(unit, row))
                {
                    rows.Add(row);
                }
            }

            fitted[unit] = [.. rows];
            if (unit >= First)
            {
                Absorb(unit, products, right, sizes);
            }
        }

        equations = new NormalEquations(products, sizes);
        coefficients = equations.Solve(right);
        levels = new double[design.Units];
        residuals = Array.ConvertAll(design.Values, _ => new double[design.Units]);
        for (int unit = 0; unit < design.Units; unit++)
        {
            levels[unit] = MeanOf(unit, static (fit, unit, row) => fit.Residual(unit, row));
            foreach (int row in unit >= First ? fitted[unit] : [])
            {
                residuals[row][unit] = Residual(unit, row);
            }
        }
    }

    /// <summary>The covariates that the unit and period effects, or the other covariates, already explain.</summary>
    public string[] Absorbed =>
        [.. design.Covariates.Where((_, k) => equations.IsDropped(design.Rows + k)).Select(column => column.Name)];

    private int First => design.ComparesNotYet ? 0 : design.Treated;

    public int[] Fitted(int unit) => fitted[unit];

    /// <summary>Whether the fitted cells tie a cell's period to all of its unit's.</summary>
    public bool Identifies(int unit, int row)
    {
        foreach (int own in unit >= First && fitted[unit].Length > 0 ? fitted[unit].AsSpan(0, 1) : fitted[unit])
        {
            if (Root(own) != Root(row))
            {
                return false;
            }
        }

        return fitted[unit].Length > 0;
    }

    /// <summary>What the covariates add to a cell.</summary>
    public double Explained(int unit, int row)
    {
        double sum = 0;
        for (int k = 0; k < covariates.Length; k++)
        {
            sum += coefficients[design.Rows + k] * covariates[k][row][unit];
        }

        return sum;
    }

    public double Residual(int unit, int row) =>
        design.Values[row][unit] - levels[unit] - coefficients[row] - Explained(unit, row);

    /// <summary>Takes from each unit's error its residuals, times their weights in the predictions of a mean.</summary>
    public void Lend(Target target, double[] errors)
    {
        double[] excess = new double[coefficients.Length];
        foreach (Range run in target.Runs)
        {
            int unit = target.Cells[run.Start].Unit;
            for (int i = run.Start.Value; i < run.End.Value; i++)
            {
                Add(excess, target.Weights[i], unit, target.Cells[i].Row);
            }

            double share = Vectors.Sum(target.Weights.AsSpan(run)) / fitted[unit].Length;
            foreach (int row in fitted[unit])
            {
                Add(excess, -share, unit, row);
            }
        }

        double[] through = equations.Solve(excess);
        for (int row = 0; row < design.Rows; row++)
        {
            Vectors.AddScaled(errors, -through[row], residuals[row]);
            for (int k = 0; k < covariates.Length; k++)
            {
                for (int unit = First; unit < errors.Length; unit++)
                {
                    double residual = residuals[row][unit];
                    errors[unit] -= residual == 0 ? 0 : through[design.Rows + k] * covariates[k][row][unit] * residual;
                }
            }
        }
    }

    private bool IsWhole(int unit, int row)
    {
        foreach (double[][] column in covariates)
        {
            if (double.IsNaN(column[row][unit]))
            {
                return false;
            }
        }

        return design.IsSeen(unit, row);
    }

    private void Add(double[] sums, double weight, int unit, int row)
    {
        sums[row] += weight;
        for (int k = 0; k < covariates.Length; k++)
        {
            sums[design.Rows + k] += weight * covariates[k][row][unit];
        }
    }

    private double MeanOf(int unit, Func<TwoWayFit, int, int, double> value)
    {
        double sum = 0;
        foreach (int row in fitted[unit])
        {
            sum += value(this, unit, row);
        }

        return sum / fitted[unit].Length;
    }

    /// <summary>Adds one unit's cells, each less the unit's mean, to the normal equations.</summary>
    private void Absorb(int unit, double[][] products, double[] right, double[] sizes)
    {
        int[] rows = fitted[unit];
        double mean = MeanOf(unit, static (fit, unit, row) => fit.design.Values[row][unit]);
        double share = 1.0 / rows.Length;
        for (int i = 0; i < rows.Length; i++)
        {
            double[] own = products[rows[i]];
            foreach (int other in rows.AsSpan(0, i + 1))
            {
                own[other] -= share;
            }

            own[rows[i]]++;
            sizes[rows[i]]++;
            right[rows[i]] += design.Values[rows[i]][unit] - mean;
            links[Root(rows[i])] = Root(rows[0]);
        }

        if (covariates.Length > 0 && rows.Length > 0)
        {
            AbsorbCovariates(unit, products, right, sizes);
        }
    }

    private void AbsorbCovariates(int unit, double[][] products, double[] right, double[] sizes)
    {
        int[] rows = fitted[unit];
        double[] Within(double[][] grid) => Vectors.Centred(Array.ConvertAll(rows, row => grid[row][unit]));
        double[][] within = Array.ConvertAll(covariates, Within);
        double[] outcome = Within(design.Values);
        for (int k = 0; k < within.Length; k++)
        {
            double[] own = products[design.Rows + k];
            for (int i = 0; i < rows.Length; i++)
            {
                own[rows[i]] += within[k][i];
            }

            for (int j = 0; j <= k; j++)
            {
                own[design.Rows + j] += Vectors.Dot(within[k], within[j]);
            }

            sizes[design.Rows + k] += Vectors.Dot(within[k], within[k]);
            right[design.Rows + k] += Vectors.Dot(within[k], outcome);
        }
    }

    private int Root(int row)
    {
        while (links[row] != row)
        {
            row = links[row] = links[links[row]];
        }

        return row;
    }
}
