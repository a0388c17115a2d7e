using Fspda.Calibrating;
using Fspda.Estimators;
using Fspda.Estimators.Blends;
using Fspda.Estimators.Ridges;
using Fspda.Tests.EveryMethod;
using MathNet.Numerics.Distributions;

namespace Fspda.Tests.Calibrating;

/// <summary>
/// The blend's weights and the calibrated interval, worked out again from the manual's words by brute force. Only the
/// members' and the ridges' own fits are taken from the library.
/// </summary>
public class LiteralBlendTests
{
    private const int Pre = 20;
    private const int Post = 5;

    /// <summary>In the order ensemble, the same in changes, two synthetic members and two ridges.</summary>
    private static readonly double[] Usual = [1 / 7.0, 1 / 7.0, 1 / 7.0, 1 / 7.0, 1.5 / 7, 1.5 / 7];

    [Theory]
    [InlineData(1, 21, 0)]
    [InlineData(2, 4, 0)]
    [InlineData(3, 22, 1)]
    public void The_weights_and_the_interval_are_those_of_the_manual(int seed, int controls, double drift)
    {
        var made = new MadeUpTask(seed, Pre + Post, controls) { Rows = new(Pre), Predicted = new(Pre, Pre + Post) };
        for (int t = 0; t < made.Target.Length; t++)
        {
            made.Target[t] += drift * t;
        }

        var blend = new Blend();
        Placebo[] placebos = new PlaceboDraws(blend, made.Matrix).For(made.Task);
        var calibrator = new Calibrator(blend, made.Matrix, [made.Task], placebos, MadeUpTask.OneThread);
        Unit[] units =
        [
            .. placebos.Prepend(new Placebo(made.Task, 0)).Select((own, i) => new Unit(
                own.Task, own.Evidence, new RidgeMixture(made.Matrix, own.Task), calibrator.Models[i], made)),
        ];

        Near.Equal(Weights(units), units[0].Model.Members.Select(member => member.Weight), 1e-7);
        Near.Equal(HalfWidth(units), calibrator.For(0).Average.Margin(0.95), 1e-6);
        Assert.True(drift == 0 || calibrator.For(0).Unlikeness > 1);
    }

    private static double[] Weights(Unit[] units)
    {
        double Kept(Unit unit, int m)
        {
            double[] misfits = [.. units.Skip(1).Select(other => other.Misfit(m)).Order()];
            double ratio = unit.Misfit(m) / Math.Max(1, misfits[misfits.Length / 2]);
            return m is 2 or 3 && ratio > 1 ? 1 / (ratio * ratio) : 1;
        }

        double[,] products = new double[6, 6];
        foreach (Unit unit in units.Skip(1))
        {
            double[][] raw = [.. unit.Model.Members.Select(member => unit.Errors(member.Model))];
            double[][] errors =
            [
                .. raw.Select((own, m) => own.Select((error, t) =>
                    (Kept(unit, m) * error) + ((1 - Kept(unit, m)) * (raw[4][t] + raw[5][t]) / 2)).ToArray()),
            ];
            double size = errors.Average(own => own.Sum(error => error * error));
            for (int at = 0; at < 36; at++)
            {
                products[at / 6, at % 6] +=
                    unit.Evidence * errors[at / 6].Zip(errors[at % 6], (a, b) => a * b).Sum() / size;
            }
        }

        double[] best = OnSimplex(products);
        double[] kept = [.. best.Select((weight, m) => weight * Kept(units[0], m))];
        return [.. kept.Select((weight, m) => weight + (m >= 4 ? (1 - kept.Sum()) / 2 : 0))];
    }

    /// <summary>The least w′Pw + 2‖w − usual‖², by trying every set of members that may have weight.</summary>
    private static double[] OnSimplex(double[,] products)
    {
        int[] all = [.. Enumerable.Range(0, 6)];
        double[] Solve(int[] set)
        {
            var matrix = new LiteralMatrix(set.Length, (a, b) => products[set[a], set[b]] + (a == b ? 2 : 0));
            double[] free = matrix.Solve([.. set.Select(m => 2 * Usual[m])]);
            double[] ones = matrix.Solve([.. set.Select(_ => 1.0)]);
            double lack = (1 - free.Sum()) / ones.Sum();
            return [.. all.Select(m => Array.IndexOf(set, m) is int k and >= 0 ? free[k] + (lack * ones[k]) : 0)];
        }

        return Enumerable.Range(1, 63)
            .Select(bits => Solve([.. all.Where(m => ((bits >> m) & 1) == 1)]))
            .Where(w => w.Min() >= 0)
            .MinBy(w => all.Sum(a => all.Sum(b => w[a] * w[b] * products[a, b]) + (2 * Math.Pow(w[a] - Usual[a], 2))));
    }

    private static double HalfWidth(Unit[] units)
    {
        Unit[] placebos = units[1..];
        double Scale(Unit unit)
        {
            double usual =
                placebos.Where(other => other.Task.Predicted == unit.Task.Predicted).Average(own => own.Growth);
            return unit.Scale * Math.Exp(Math.Max(0, usual - unit.Growth) / 2);
        }

        double freedom = 1 / ((1 / 5.0) + (1.0 / (Pre - 1)));
        double[] ratios = [.. placebos.Select(unit => unit.Errors(unit.Model).Average() / Scale(unit))];
        double Likelihood(double log) => placebos.Zip(ratios)
            .Sum(one => one.First.Evidence * StudentT.PDFLn(0, Math.Exp(log), freedom, one.Second));
        (double low, double high) = (-2, 3);
        while (high - low > 1e-9)
        {
            double third = (high - low) / 3;
            (low, high) =
                Likelihood(low + third) < Likelihood(high - third) ? (low + third, high) : (low, high - third);
        }

        double count = placebos.Sum(unit => unit.Evidence);
        double stretch = Math.Exp(low * count / (count + 2));
        double excess = units[0].Drift - placebos.Select(unit => unit.Drift).Order().ElementAt(4 * placebos.Length / 5);
        double widening = Math.Clamp(Math.Exp(1.5 * excess), 1, 2);
        return Scale(units[0]) * widening * stretch * StudentT.InvCDF(0, 1, freedom, 0.975);
    }

    private sealed record Unit(FitTask Task, double Evidence, RidgeMixture Ridges, LinearModel Model, MadeUpTask Made)
    {
        public double Growth => (LogVariance(_ => 0) / 2) - Math.Log(Ridges.StepError);

        /// <summary>A random walk's mean over n steps has the variance (1² + … + n²)/n².</summary>
        public double Drift => Math.Min(0, Growth - (Math.Log(
            Enumerable.Range(1, Task.Predicted.Count).Sum(k => Math.Pow((double)k / Task.Predicted.Count, 2))) / 2));

        public double Scale => Math.Sqrt(
            Math.Exp(LogVariance(ridge => ridge.Prediction.Average() - Later(Model)))
            + (2 * Model.Members.Sum(member => member.Weight * Math.Pow(Later(member.Model) - Later(Model), 2))));

        public double[] Errors(LinearModel model) => Gaps(model)[Task.Predicted.Start..Task.Predicted.End];

        public double Misfit(int member) =>
            Math.Sqrt(Gaps(Model.Members[member].Model).Take(Task.Rows.End).Average(gap => gap * gap))
            / Ridges.StepError;

        private double[] Gaps(LinearModel model) =>
            [.. Task.Target.ToArray().Zip(model.Predict(Made.Matrix), (seen, predicted) => seen - predicted)];

        private double Later(LinearModel model) =>
            model.Predict(Made.Matrix)[Task.Predicted.Start..Task.Predicted.End].Average();

        /// <summary>Ridges with under a millionth of the probability are left out.</summary>
        private double LogVariance(Func<Ridge, double> apart)
        {
            (Ridge Ridge, double Chance)[] all =
                [.. Ridges.Ridges.Zip(Ridges.Posterior).Where(one => one.Second >= 1e-6)];
            return all.Sum(one => one.Chance * Math.Log(
                (one.Ridge.Variance * (one.Ridge.Filter.RunningVariances[^1] + one.Ridge.Leverage))
                + Math.Pow(apart(one.Ridge), 2))) / all.Sum(one => one.Chance);
        }
    }
}
