using Fspda.Estimators;
using Fspda.Estimators.Calendars;
using Fspda.Estimators.Ridges;
using Fspda.Numerics;
using static Fspda.Tuning.CalendarTuning;
using static Fspda.Tuning.CalibrationTuning;

namespace Fspda.Calibrating;

/// <summary>
/// How large a model's errors should be, judged from its unit's own past and the controls alone. Each of the unit's
/// ridges has a predictive variance, to which its squared distance from the model's prediction is added. Those are
/// averaged in logs, by the ridges' probabilities. The calendar model's own variances count by its weight in the
/// model. A blend adds the disagreement of its members.
/// </summary>
internal sealed class ErrorScale
{
    /// <summary>A ridge less probable than this is not worth its logarithms.</summary>
    private const double LeastProbability = 1e-6;

    public ErrorScale(PanelMatrix controls, RidgeMixture mixture, LinearModel model)
    {
        RowRange rows = mixture.Task.Predicted;
        double[] prediction = rows.Of(model.Predict(controls)).ToArray();
        Periods = new double[rows.Count];
        Running = new double[rows.Count];
        double counted = 0;
        double own = 0;
        foreach ((Ridge ridge, double probability) in mixture.Ridges.Zip(mixture.Posterior))
        {
            if (probability < LeastProbability)
            {
                continue;
            }

            counted += probability;
            own += probability * Log(ridge, ridge.Filter.RunningVariances[^1], 0);
            double[] apart = Vectors.Less(ridge.Prediction, prediction);
            double[] running = Vectors.RunningMeans(apart);
            for (int t = 0; t < apart.Length; t++)
            {
                Periods[t] += probability * Log(ridge, ridge.Filter.PeriodVariances[t], apart[t]);
                Running[t] += probability * Log(ridge, ridge.Filter.RunningVariances[t], running[t]);
            }
        }

        Vectors.Rescale(Periods, 1 / counted);
        Vectors.Rescale(Running, 1 / counted);
        Growth = (own / counted / 2) - Math.Log(mixture.StepError);
        if (model.Calendar is (Forecast calendar, double share))
        {
            double[] apart = Vectors.Less(rows.Of(calendar.Path), prediction);
            Lean(Periods, calendar.Periods, apart, share);
            Lean(Running, calendar.Running, Vectors.RunningMeans(apart), share);
            Growth += share * ((Math.Log(calendar.Running[^1] / calendar.Step) / 2) - Growth);
        }

        double[][] members =
            [.. model.Members.Select(member => Vectors.Less(rows.Of(member.Model.Predict(controls)), prediction))];
        double[] weights = [.. model.Members.Select(member => DisagreementWeight * member.Weight)];
        Finish(Periods, members);
        Finish(Running, Array.ConvertAll(members, member => Vectors.RunningMeans(member)));
        double walk = (rows.Count + 1.0) * ((2.0 * rows.Count) + 1) / (6.0 * rows.Count);
        Drift = Math.Min(0, Growth - (Math.Log(walk) / 2));

        static double Log(Ridge ridge, double variance, double apart) =>
            Math.Log((ridge.Variance * (variance + ridge.Leverage)) + (apart * apart));

        void Finish(double[] logs, double[][] apart)
        {
            for (int t = 0; t < logs.Length; t++)
            {
                double disagreement = apart.Select((member, m) => weights[m] * member[t] * member[t]).Sum();
                logs[t] = Math.Sqrt(Math.Exp(logs[t]) + disagreement);
            }
        }
    }

    /// <summary>Of the error in each predicted row.</summary>
    public double[] Periods { get; }

    /// <summary>Of the mean error up to each predicted row.</summary>
    public double[] Running { get; }

    public double Average => Running[^1];

    /// <summary>
    /// The log of the ridges' own standard error of the average, over that of one step ahead. It is high for a unit
    /// that drifts from its controls.
    /// </summary>
    public double Growth { get; }

    /// <summary>The growth less a random walk's, and at most zero: how far the errors are from being steady.</summary>
    public double Drift { get; }

    /// <summary>Moves log variances a share of the way to the calendar model's.</summary>
    private static void Lean(double[] logs, double[] variances, double[] apart, double share)
    {
        for (int t = 0; t < logs.Length; t++)
        {
            double own = (Doubt * variances[t]) + (apart[t] * apart[t]) + double.Epsilon;
            logs[t] += share * (Math.Log(own) - logs[t]);
        }
    }
}
