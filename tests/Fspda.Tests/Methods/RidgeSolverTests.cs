using Fspda.Estimators;
using Fspda.Estimators.Ridges;
using Fspda.Numerics;

namespace Fspda.Tests.EveryMethod;

/// <summary>The ridge's fast solvers beside the formulas that they stand for.</summary>
public class RidgeSolverTests
{
    [Theory]
    [InlineData(12, 1)]
    [InlineData(12, 5)]
    [InlineData(4, 8)]
    public void Each_lane_solves_its_normal_equations(int rows, int size)
    {
        var random = new RandomStream(rows, size);
        double[][] features = [.. Enumerable.Range(0, size).Select(_ => MadeUp.Noise(random, rows))];
        double[] target = MadeUp.Noise(random, rows);
        double[] point = MadeUp.Noise(random, size);
        double[] products = Array.ConvertAll(features, feature => Dot(feature, target));

        RidgeSolution[] solutions = RidgeSolver.Solve(features, target, point);

        Assert.Equal(8, solutions.Length);
        Assert.All(solutions, (solution, i) =>
        {
            double prior = Math.Pow(10, (0.8 * i) - 1.6);
            var normal = new LiteralMatrix(size, (j, k) => Dot(features[j], features[k]) + (j == k ? 1 / prior : 0));
            double[] g = normal.Solve(products);
            double[] left = [.. target.Select((y, t) => y - features.Select((own, j) => own[t] * g[j]).Sum())];
            Near.Equal(g, solution.Coefficients, 1e-8);
            Near.Equal(Dot(left, left) + (Dot(g, g) / prior), solution.Misfit, 1e-8);
            Near.Equal(normal.LogDeterminant() + (size * Math.Log(prior)), solution.LogDeterminant, 1e-8);
            Near.Equal(Dot(point, normal.Solve(point)), solution.Leverage, 1e-8);
        });
    }

    [Fact]
    public void The_filter_is_generalised_least_squares_on_the_whole_covariance()
    {
        const int Pre = 9;
        double[] series = MadeUp.Noise(new RandomStream(1), 14);
        var task = new FitTask(series, new TrainingRows(Pre), []) { Predicted = new(10, 14) };
        double[] past = [.. series[1..Pre].Select(value => value - series[0])];
        int[] later = [10, 11, 12, 13];
        Assert.All(ErrorShape.All, shape =>
        {
            var filter = new ErrorFilter(shape, task);
            double[] surprises = new double[Pre - 1];
            double[] forecasts = new double[series.Length];

            filter.Run(series, surprises, forecasts);

            var covariance = new LiteralMatrix(Pre - 1, (s, t) => Covariance(shape, s + 1, t + 1));
            Near.Equal(Dot(past, covariance.Solve(past)), Dot(surprises, surprises));
            Near.Equal(covariance.LogDeterminant(), filter.LogDeterminant);
            Near.Equal(later.Select(t => series[0] + Dot(WithPast(t), covariance.Solve(past))), forecasts[10..]);
            Near.Equal(later.Select(t => Unexplained(t, t)), filter.PeriodVariances);
            Near.Equal(later.SelectMany(_ => later, Unexplained).Average(), filter.RunningVariances[^1]);

            double[] WithPast(int t) => [.. Enumerable.Range(1, Pre - 1).Select(s => Covariance(shape, s, t))];

            double Unexplained(int s, int t) =>
                Covariance(shape, s, t) - Dot(WithPast(s), covariance.Solve(WithPast(t)));
        });
    }

    /// <summary>Of the errors in two later rows, each less that in row 0, which takes the level out.</summary>
    private static double Covariance(ErrorShape shape, int s, int t)
    {
        double ar = shape.Cumulates
            ? Enumerable.Range(1, s).Sum(i => Enumerable.Range(1, t).Sum(j => Ar(i - j)))
            : Ar(s - t) - Ar(s) - Ar(t) + Ar(0);
        return ar + (shape.Walk * Math.Min(s, t)) + (shape.Noise * (s == t ? 2 : 1));

        double Ar(int lag) => shape.Persistence == 0 ? 0 : Math.Pow(shape.Persistence, Math.Abs(lag));
    }

    private static double Dot(double[] x, double[] y) => x.Zip(y, (a, b) => a * b).Sum();
}
