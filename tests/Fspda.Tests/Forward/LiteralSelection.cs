using MathNet.Numerics;
using MathNet.Numerics.LinearAlgebra;

namespace Fspda.Tests.Forward;

/// <summary>
/// Forward selection as the paper states it: every candidate is refitted by Householder QR at every step.
/// </summary>
internal static class LiteralSelection
{
    public static (int[] Chosen, double[] Coefficients) Run(
        double[] y, double[][] x, Criterion criterion, bool intercept)
    {
        int t = y.Length;
        bool greedyStop = criterion is Criterion.Mbic or Criterion.Ebic;
        int most =
            Math.Min(x.Length, criterion switch { Criterion.Mbic => (t / 2) + 1, Criterion.Ebic => t / 2, _ => t - 4 });
        List<int> path = [];
        List<double> values = [Value(criterion, Regress(y, [], intercept).Rss, 0, t, x.Length, intercept)];
        while (path.Count < most)
        {
            int best = Enumerable.Range(0, x.Length).Except(path).MinBy(j => Fit([.. path, j]).Rss);
            double value = Value(criterion, Fit([.. path, best]).Rss, path.Count + 1, t, x.Length, intercept);
            if (greedyStop && value >= values[^1])
            {
                break;
            }

            path.Add(best);
            values.Add(value);
        }

        if (criterion == Criterion.Mbic && path.Count > t / 2)
        {
            return Run(y, x, Criterion.Ebic, intercept);
        }

        int[] chosen = [.. path.Take(values.IndexOf(values.Min()))];
        return (chosen, Fit(chosen).Coefficients);

        (double Rss, double[] Coefficients) Fit(int[] columns) => Regress(y, [.. columns.Select(j => x[j])], intercept);
    }

    /// <summary>The coefficients start with the intercept, if there is one.</summary>
    private static (double Rss, double[] Coefficients) Regress(double[] y, double[][] columns, bool intercept)
    {
        double[][] all = intercept ? [[.. y.Select(_ => 1.0)], .. columns] : columns;
        if (all.Length == 0)
        {
            return (y.Sum(value => value * value), []);
        }

        Matrix<double> design = Matrix<double>.Build.DenseOfColumnArrays(all);
        Vector<double> target = Vector<double>.Build.Dense(y);
        Vector<double> solution = design.QR().Solve(target);
        return (Math.Pow((target - (design * solution)).L2Norm(), 2), solution.ToArray());
    }

    private static double Value(Criterion kind, double rss, int k, double t, int n, bool intercept) => kind switch
    {
        Criterion.Mbic when k == 0 && intercept => Math.Log(rss / (t - 1)),
        Criterion.Mbic => Math.Log(rss / t) + (k * Math.Log(Math.Log(Math.Max(n, 3))) * Math.Log(t) / t),
        Criterion.Ebic => Math.Log(rss / t) + (((k * Math.Log(t)) + (2 * SpecialFunctions.BinomialLn(n, k))) / t),
        Criterion.Aic => (t * Math.Log(rss / t)) + (2 * (k + 2)),
        Criterion.Aicc => (t * Math.Log(rss / t)) + (2 * (k + 2)) + (2 * (k + 2) * (k + 3) / (t - k - 3)),
        _ => (t * Math.Log(rss / t)) + ((k + 2) * Math.Log(t)),
    };
}
