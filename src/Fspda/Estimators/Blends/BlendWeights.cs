using Fspda.Numerics;
using static Fspda.Tuning.BlendTuning;

namespace Fspda.Estimators.Blends;

/// <summary>
/// The weights, none negative and summing to 1, that would have predicted the placebos best, each placebo's errors
/// scaled to count alike.
/// </summary>
internal sealed class BlendWeights
{
    private readonly Trials trials;
    private readonly Member[] members;
    private readonly int[] fallbacks;
    private readonly int size;

    /// <summary>By trial, the share of each member's weight that it keeps. The fallbacks take the rest.</summary>
    private readonly double[][] kept;

    /// <summary>By trial, the products of the members' errors, as a matrix by rows.</summary>
    private readonly double[][] products;
    private readonly double[] total;

    /// <summary>Takes the members' models by trial.</summary>
    public BlendWeights(Trials trials, Member[] members, LinearModel[][] models)
    {
        this.trials = trials;
        this.members = members;
        size = members.Length;
        fallbacks = [.. Enumerable.Range(0, size).Where(m => members[m].IsFallback)];
        double[][][] gaps = [.. models.Select((own, i) => Array.ConvertAll(own, model => trials.Gaps(i, model)))];
        kept = Array.ConvertAll(models, _ => Enumerable.Repeat(1.0, size).ToArray());
        foreach (int member in Enumerable.Range(0, size).Where(m => members[m].IsConvex))
        {
            Distrust(member, gaps);
        }

        products = [.. gaps.Select(Products)];
        total = Vectors.Combine(products, trials.Evidence);
    }

    public double[] Of(int trial)
    {
        double[] others = [.. total];
        Vectors.AddScaled(others, -trials.Evidence[trial], products[trial]);
        double[] weights = Minimise(others);
        double before = Vectors.Sum(weights);
        Vectors.Multiply(weights, kept[trial]);
        double share = Math.Max(0, before - Vectors.Sum(weights)) / fallbacks.Length;
        Array.ForEach(fallbacks, m => weights[m] += share);
        return Vectors.Normalise(weights);
    }

    /// <summary>
    /// Where a member fits a unit's past worse, beside the ridges, than it fits the median placebo's, its weight
    /// there falls as the square. That is what serves a unit far larger or smaller than its controls.
    /// </summary>
    private void Distrust(int member, double[][][] gaps)
    {
        double[] misfits =
        [
            .. gaps.Select((own, i) => Vectors.RootMeanSquare(trials.Tasks[i].Rows.Gather(own[member]))
                / Math.Max(trials.Ridges[i].StepError, trials.Rounding[i])),
        ];
        double[] placebos = [.. misfits.Where((_, i) => trials.Evidence[i] > 0).Order()];
        double usual = Math.Max(1, placebos.Length == 0 ? 0 : placebos[placebos.Length / 2]);
        for (int i = 0; i < misfits.Length; i++)
        {
            kept[i][member] = misfits[i] > usual ? Math.Pow(usual / misfits[i], 2) : 1;
        }
    }

    private double[] Products(double[][] gaps, int trial)
    {
        double[] found = new double[size * size];
        if (trials.Evidence[trial] == 0)
        {
            return found;
        }

        double[][] errors = Array.ConvertAll(gaps, own => trials.Tasks[trial].Predicted.Of(own).ToArray());
        double[] fallback = Vectors.Combine(
            Array.ConvertAll(fallbacks, m => errors[m]), Array.ConvertAll(fallbacks, _ => 1.0 / fallbacks.Length));
        for (int m = 0; m < size; m++)
        {
            errors[m] = Vectors.Combine([errors[m], fallback], [kept[trial][m], 1 - kept[trial][m]]);
        }

        double usual = errors.Average(own => Vectors.Dot(own, own));
        for (int at = 0; at < found.Length && usual > 0; at++)
        {
            found[at] = Vectors.Dot(errors[at / size], errors[at % size]) / usual;
        }

        return found;
    }

    /// <summary>
    /// Minimises w′Pw plus the penalty by passing weight from the steepest member that has some to the least steep.
    /// The penalty makes the problem strictly convex, so this converges at a steady rate.
    /// </summary>
    private double[] Minimise(double[] matrix)
    {
        double[] usual = Vectors.Normalise(Array.ConvertAll(members, member => member.UsualWeight));
        double[] weights = [.. usual];
        double[] slopes = [.. Enumerable.Range(0, size).Select(m => Vectors.Dot(weights, matrix.AsSpan(m * size)))];
        for (int m = 0; m < size; m++)
        {
            matrix[(m * size) + m] += UsualWeightPlacebos;
        }

        while (true)
        {
            int from = Enumerable.Range(0, size).Where(m => weights[m] > 0).MaxBy(m => slopes[m]);
            int to = Array.IndexOf(slopes, slopes.Min());
            if (!(slopes[from] - slopes[to] > 1e-11))
            {
                return weights;
            }

            double curve = matrix[(from * size) + from] + matrix[(to * size) + to] - (2 * matrix[(from * size) + to]);
            double step = Math.Min(weights[from], (slopes[from] - slopes[to]) / curve);
            (weights[from], weights[to]) = (weights[from] - step, weights[to] + step);
            Vectors.AddScaled(slopes, -step, matrix.AsSpan(from * size));
            Vectors.AddScaled(slopes, step, matrix.AsSpan(to * size));
        }
    }
}
