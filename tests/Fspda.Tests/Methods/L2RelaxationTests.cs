using Fspda.Estimators;
using Fspda.Numerics;
using MathNet.Numerics.LinearAlgebra;

namespace Fspda.Tests.EveryMethod;

public class L2RelaxationTests
{
    private static readonly FitOptions Relaxed = new() { Method = Method.L2Relaxation };

    /// <summary>β is the minimum if it is feasible, and is Σγ for a γ of the binding constraints' signs.</summary>
    [Theory]
    [InlineData(40, 8, 0.05)]
    [InlineData(40, 30, 0.002)]
    [InlineData(15, 60, 0.1)]
    [InlineData(15, 60, 0.001)]
    public void The_weights_meet_the_conditions_for_the_minimum(int rows, int columns, double tau)
    {
        for (int seed = 0; seed < 5; seed++)
        {
            var made = new MadeUpTask(seed, rows + 3, columns) { Rows = new(rows + 2, seed, seed + 2) };

            LinearModel model = made.Fit(Relaxed with { Lambda = tau });

            double[] target = made.Rows.Gather(made.Target);
            var x = CreateMatrix.DenseOfColumnVectors(made.Candidates.Select(j => Standardised(made.Training(j))));
            double spread = Vectors.RootMeanSquare(Vectors.Centred(target));
            var beta = CreateVector.Dense(columns, j => MadeUpTask.Coefficient(model, j) * made.Spread(j) / spread);
            var sigma = x.TransposeThisAndMultiply(x) / rows;
            var slack = (x.TransposeThisAndMultiply(Standardised(target)) / rows) - (sigma * beta);
            Near.Equal(tau, slack.AbsoluteMaximum(), 1e-10);
            int[] binding = Array.FindAll(made.Candidates, j => Math.Abs(slack[j]) > tau - 1e-10);
            var normals = CreateMatrix.DenseOfColumnVectors(binding.Select(j => sigma.Column(j) * Math.Sign(slack[j])));
            var gamma = normals.QR().Solve(beta);
            Assert.All(gamma, multiplier => Assert.True(multiplier > 0));
            Near.Equal(beta.ToArray(), (normals * gamma).ToArray(), 1e-9);
        }
    }

    [Fact]
    public void Without_a_tau_it_takes_the_one_that_best_predicts_the_last_fifth()
    {
        var made = new MadeUpTask(3, rows: 40, columns: 50, noise: 1);

        LinearModel chosen = made.Fit(Relaxed);

        double tau = chosen.Lambda.Value;
        Near.Equal(made.Fit(Relaxed with { Lambda = tau }).Coefficients, chosen.Coefficients);
        made.Rows = new(32);
        Assert.All([-8, -2, -1, 1, 2, 8], step => Assert.True(Error(tau) <= Error(tau * Math.Pow(10, step / 8.0))));

        double Error(double at) => Vectors.MeanSquare(
            Vectors.Less(made.Target, made.Fit(Relaxed with { Lambda = at }).Predict(made.Matrix)).AsSpan(32));
    }

    [Fact]
    public void Copies_share_their_weight_and_a_constant_has_none()
    {
        var made = new MadeUpTask(2, rows: 20, columns: 6);
        made.Columns[4] = made.Columns[1];
        Array.Fill(made.Columns[2], 0.3);

        LinearModel model = made.Fit(Relaxed);

        Assert.Equal([0, 1, 3, 4, 5], model.Columns);
        Near.Equal(MadeUpTask.Coefficient(model, 1), MadeUpTask.Coefficient(model, 4));
    }

    [Fact]
    public void A_tau_of_one_leaves_the_mean_and_says_so() => Assert.Contains(
        "no-controls", MadeUp.Fit(MadeUp.Series(1, 30, 5), 20, Relaxed with { Lambda = 1 }).Codes());

    private static Vector<double> Standardised(double[] series) =>
        CreateVector.Dense(Vectors.Centred(series)).Normalize(2) * Math.Sqrt(series.Length - 1);
}
