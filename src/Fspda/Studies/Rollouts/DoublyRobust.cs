using Fspda.Numerics;

namespace Fspda.Studies.Rollouts;

/// <summary>
/// Sant'Anna and Zhao's (2020) doubly robust comparison: least squares of the controls' changes on their covariates,
/// and the mean of its residuals weighted by the odds of a logit. The influence function counts both as estimated.
/// </summary>
internal sealed class DoublyRobust
{
    private const int MostSteps = 50;

    /// <summary>Newton's method has converged when the deviance would fall by less than this.</summary>
    private const double Converged = 1e-18;

    /// <summary>A control with a higher propensity is left out, as in R's DRDID.</summary>
    private const double Trim = 0.995;

    /// <summary>A logit this large is a propensity of 1, so the cohort lies apart from the controls.</summary>
    private const double Apart = 20;

    private readonly double[][] covariates;
    private readonly double[] centres;
    private double[] logit = [];
    private double[] slopes = [];
    private double[] controlMeans = [];
    private double[] throughLogit = [];
    private NormalEquations? regression;
    private double totalOdds;
    private double shift;

    private DoublyRobust(Sample sample)
    {
        covariates = sample.Covariates;
        centres = Array.ConvertAll(covariates, column => sample.Controls.Average(unit => column[unit]));
    }

    /// <summary>Null where the cohort and the controls do not overlap, or the controls are too few.</summary>
    /// <param name="sample">The comparison.</param>
    /// <param name="similar">The same cohort's last model, whose logit is a good start.</param>
    public static DoublyRobust? Fit(Sample sample, DoublyRobust? similar)
    {
        if (sample.Treated.Length == 0 || sample.Controls.Length <= sample.Covariates.Length + 1)
        {
            return null;
        }

        var model = new DoublyRobust(sample);
        return model.Solve(sample, similar?.logit) ? model : null;
    }

    /// <summary>A treated unit's change without treatment.</summary>
    public double Predict(int unit) => Line(slopes, unit) + shift;

    /// <summary>
    /// Adds each unit's part in the error of a weighted sum of the predictions, with its sign in a gap.
    /// </summary>
    public void Lend(Sample sample, List<(int Unit, double Weight)> sum, double[] errors)
    {
        double total = sum.Sum(one => one.Weight);
        double[] imbalance = Array.ConvertAll(controlMeans, mean => -total * mean);
        sum.ForEach(one => Add(imbalance, one.Weight, one.Unit));
        double[] throughSlopes = regression!.Solve(imbalance);
        foreach (int unit in sample.Controls)
        {
            double residual = sample.Changes[unit] - Line(slopes, unit);
            double own = (Odds(unit) / totalOdds * (residual - shift)) - (Propensity(unit) * Line(throughLogit, unit));
            errors[unit] -= (total * own) + (residual * Line(throughSlopes, unit));
        }

        foreach (int unit in sample.Treated)
        {
            errors[unit] -= total * (1 - Propensity(unit)) * Line(throughLogit, unit);
        }
    }

    private bool Solve(Sample sample, double[]? start)
    {
        int[] all = [.. sample.Treated, .. sample.Controls];
        regression = Equations(sample.Controls, _ => 1);
        if (regression.Rank < Equations(all, _ => 1).Rank || Logit(sample, all, start) is not { } information)
        {
            return false;
        }

        slopes = regression.Solve(Sums(sample.Controls, unit => sample.Changes[unit]));
        double Residual(int unit) => sample.Changes[unit] - Line(slopes, unit);
        totalOdds = sample.Controls.Sum(Odds);
        shift = sample.Controls.Sum(unit => Odds(unit) * Residual(unit)) / totalOdds;
        controlMeans = Sums(sample.Controls, unit => Odds(unit) / totalOdds);
        throughLogit = information.Solve(Sums(sample.Controls, u => Odds(u) / totalOdds * (Residual(u) - shift)));
        return totalOdds > 0;
    }

    /// <summary>Fits the logit, and returns its information matrix; null if it has no finite answer.</summary>
    private NormalEquations? Logit(Sample sample, int[] all, double[]? start)
    {
        double usual = Math.Log((double)sample.Treated.Length / sample.Controls.Length);
        logit = start is null ? [usual, .. new double[centres.Length]] : [.. start];
        for (int step = 0; step < MostSteps; step++)
        {
            NormalEquations information = Equations(all, unit => Propensity(unit) * (1 - Propensity(unit)));
            double[] score = Vectors.Less(Sums(sample.Treated, _ => 1), Sums(all, Propensity));
            double[] move = information.Solve(score);
            Vectors.AddScaled(logit, 1, move);
            if (Vectors.Dot(score, move) < Converged * all.Length)
            {
                return sample.Treated.Any(unit => Line(logit, unit) > Apart) ? null : information;
            }
        }

        return null;
    }

    private double Propensity(int unit) => 1 / (1 + Math.Exp(-Line(logit, unit)));

    private double Odds(int unit) => Propensity(unit) < Trim ? Math.Exp(Line(logit, unit)) : 0;

    private double Line(double[] coefficients, int unit)
    {
        double sum = coefficients[0];
        for (int k = 0; k < centres.Length; k++)
        {
            sum += coefficients[k + 1] * (covariates[k][unit] - centres[k]);
        }

        return sum;
    }

    private void Add(double[] sums, double weight, int unit)
    {
        sums[0] += weight;
        for (int k = 1; k < sums.Length; k++)
        {
            sums[k] += weight * (covariates[k - 1][unit] - centres[k - 1]);
        }
    }

    private double[] Sums(int[] units, Func<int, double> weight)
    {
        double[] sums = new double[centres.Length + 1];
        Array.ForEach(units, unit => Add(sums, weight(unit), unit));
        return sums;
    }

    private NormalEquations Equations(int[] units, Func<int, double> weight)
    {
        double[][] products = [.. Enumerable.Range(1, centres.Length + 1).Select(length => new double[length])];
        foreach (int unit in units)
        {
            double own = weight(unit);
            for (int k = 0; k < products.Length; k++)
            {
                Add(products[k], k == 0 ? own : own * (covariates[k - 1][unit] - centres[k - 1]), unit);
            }
        }

        return new NormalEquations(products);
    }

    /// <summary>The units of one comparison, and every unit's change and covariates in the base period.</summary>
    internal sealed record Sample(int[] Treated, int[] Controls, double[] Changes, double[][] Covariates);
}
