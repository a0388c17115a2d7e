using Fspda.Numerics;
using static Fspda.Tuning.CalendarTuning;

namespace Fspda.Estimators.Blends;

/// <summary>
/// The calendar model's weight beside all the other members. It starts from how much better the calendar fits a unit's
/// own past, since a season or a covariate may matter to one unit only. The other trials' errors then shift it.
/// </summary>
internal static class CalendarShare
{
    /// <summary>Whether there is anything for the calendar model to know that the other members cannot.</summary>
    public static bool Helps(Trials trials) =>
        trials.Controls.Dates is { HasSeasons: true } or { Holidays: not [] }
        || trials.Controls.Owners is not null
        || Array.Exists(trials.Ridges, own => own.Task.Candidates.Length == 0);

    /// <param name="trials">The trials.</param>
    /// <param name="others">By trial, the blend of the other members.</param>
    /// <param name="calendars">By trial, the calendar model.</param>
    public static double[] Of(Trials trials, LinearModel[] others, LinearModel[] calendars)
    {
        bool IsAlone(int trial) => trials.Ridges[trial].Task.Candidates.Length == 0;
        double[] usual = [.. calendars.Select((model, i) => Usual(trials, i, model))];

        // Least squares for one shift of all the weights, with each trial's errors scaled to count alike.
        double[] pulls = new double[trials.Count];
        double[] sizes = new double[trials.Count];
        foreach (int i in Enumerable.Range(0, trials.Count).Where(i => trials.Evidence[i] > 0 && !IsAlone(i)))
        {
            RowRange rows = trials.Tasks[i].Predicted;
            double[] errors = rows.Of(trials.Gaps(i, others[i])).ToArray();
            double[] own = rows.Of(trials.Gaps(i, calendars[i])).ToArray();
            double[] apart = Vectors.Less(errors, own);
            double weight = 2 * trials.Evidence[i] / (Vectors.Dot(errors, errors) + Vectors.Dot(own, own) + 1e-300);
            Vectors.AddScaled(errors, -usual[i], apart);
            Vectors.Rescale(apart, Openness(usual[i]));
            (pulls[i], sizes[i]) = (weight * Vectors.Dot(errors, apart), weight * Vectors.Dot(apart, apart));
        }

        (double pull, double size) = (Vectors.Sum(pulls), Vectors.Sum(sizes) + Firmness);
        return
        [
            .. usual.Select((own, i) => IsAlone(i) ? 1
                : trials.IsExact(i) ? 0
                : Math.Clamp(own + (Openness(own) * (pull - pulls[i]) / (size - sizes[i])), 0, 1)),
        ];
    }

    /// <summary>
    /// How much of the shift a share takes: all at a half, and none where the unit's past is decisive.
    /// </summary>
    private static double Openness(double share) => 4 * share * (1 - share);

    private static double Usual(Trials trials, int trial, LinearModel calendar)
    {
        double floor = trials.Rounding[trial];
        double gain = Math.Log(
            (trials.Ridges[trial].StepError + floor) / (Math.Sqrt(calendar.Calendar!.Value.Forecast.Step) + floor));
        int controls = trials.Ridges[trial].Task.Candidates.Length;
        double odds = UsualOdds + (OddsPerGain * gain) - (OddsPerControls * Math.Log(1 + controls));
        return 1 / (1 + Math.Exp(-odds));
    }
}
