using Fspda.Estimators.Differences;

namespace Fspda.Tests.EveryMethod;

/// <summary>Synthetic DiD beside a literal version that tries every set of weights that could be positive.</summary>
public class SyntheticDidTests
{
    [Theory]
    [InlineData(12, 1e-9)]
    [InlineData(12, 0.5)]
    [InlineData(4, 0.01)]
    [InlineData(4, 100)]
    public void The_simplex_ridge_finds_the_minimum(int rows, double penalty)
    {
        for (int seed = 0; seed < 5; seed++)
        {
            var made = new MadeUpTask(seed, rows, columns: 6);

            double[] weights = SimplexRidge.Solve(made.Columns, made.Target, penalty, MadeUpTask.OneThread);

            Near.Equal(BestWeights(made.Columns, made.Target, penalty), weights, 1e-8);
        }
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void The_effect_is_the_weighted_double_difference(int seed)
    {
        const int Pre = 5;
        const int Post = 3;
        double[][] series = MadeUp.Series(seed, Pre + Post, controls: 8);
        double[][] controls = series[1..];
        double[] changes = Centred(controls.SelectMany(x => x[1..Pre].Zip(x, (now, last) => now - last)));
        double noise = changes.Sum(change => change * change) / (changes.Length - 1);
        double[] units = BestWeights(
            [.. controls.Select(x => Centred(x[..Pre]))], Centred(series[0][..Pre]), Math.Sqrt(Post) * noise * Pre);
        double[] times = BestWeights(
            [.. Enumerable.Range(0, Pre).Select(t => Centred(controls.Select(x => x[t])))],
            Centred(controls.Select(x => x[Pre..].Average())),
            1e-12 * noise * controls.Length);
        double[] rises = Array.ConvertAll(series, x => x[Pre..].Average() - Dot(times, x));

        FitResult fit = MadeUp.Fit(series, Pre, new FitOptions { Method = Method.SyntheticDid });

        Near.Equal(rises[0] - Dot(units, rises[1..]), fit.Effect.Average, 1e-8);
    }

    [Theory]
    [InlineData(1e-9, 1)]
    [InlineData(1e5, 257)]
    public void The_shortest_mix_of_many_columns_meets_the_conditions_of_a_minimum(double penalty, int fewest)
    {
        double[][] columns = new MadeUpTask(1, rows: 5, columns: 400).Columns;

        double[] weights = ShortestMix.Of(columns, penalty, MadeUpTask.OneThread);

        // No column's slope is below the weighted mean of the slopes.
        double[] mix = [.. Enumerable.Range(0, 5).Select(t => Dot(weights, Array.ConvertAll(columns, x => x[t])))];
        double[] slopes = [.. columns.Zip(weights, (column, weight) => Dot(column, mix) + (penalty * weight))];
        Near.Equal(Dot(weights, slopes), slopes.Min(), 1e-9);
        Assert.InRange(weights.Count(weight => weight > 0), fewest, 400);
    }

    /// <summary>Where weights sum to 1 the loss is w′Qw, which is least in proportion to Q⁻¹1.</summary>
    private static double[] BestWeights(double[][] columns, double[] target, double penalty)
    {
        double[][] gaps = Array.ConvertAll(columns, x => x.Zip(target, (a, b) => a - b).ToArray());
        int[] all = [.. Enumerable.Range(0, columns.Length)];
        (double Loss, double[] Weights) best = (double.PositiveInfinity, []);
        for (int set = 1; set < 1 << all.Length; set++)
        {
            int[] used = Array.FindAll(all, j => ((set >> j) & 1) == 1);
            double[][] own = Array.ConvertAll(used, j => gaps[j]);
            var q = new LiteralMatrix(own.Length, (j, k) => Dot(own[j], own[k]) + (j == k ? penalty : 0));
            double[] solved = q.Solve(Array.ConvertAll(used, _ => 1.0));
            double loss = 1 / solved.Sum();
            if (solved.Min() >= 0 && loss < best.Loss)
            {
                best = (loss, Array.ConvertAll(all, j => loss * solved.ElementAtOrDefault(Array.IndexOf(used, j))));
            }
        }

        return best.Weights;
    }

    private static double[] Centred(IEnumerable<double> values) => [.. values.Select(x => x - values.Average())];

    private static double Dot(double[] x, double[] y) => x.Zip(y, (a, b) => a * b).Sum();
}
