using Fspda.Designs;
using Fspda.Estimators;
using Fspda.Numerics;
using Fspda.Uncertainty;
using MathNet.Numerics.Statistics;

namespace Fspda.Studies.Experiments;

/// <summary>Whether a history is long enough, and steady enough, to plan an experiment on.</summary>
internal static class HistoryWarnings
{
    /// <summary>Of this many equal stretches of the history, the latest is compared with the others.</summary>
    private const int MostStretches = 6;

    private const int FewestStretches = 3;
    private const int FewestInStretch = 8;
    private const int MostUnits = 30;

    /// <summary>Ratios that steady made-up panels seldom reach: for the treated, and for the typical unit.</summary>
    private const double OwnLimit = 2;

    private const double CommonLimit = 1.4;

    /// <param name="history">The history.</param>
    /// <param name="treated">The series that are likeliest to be treated.</param>
    /// <param name="horizon">The longest experiment.</param>
    /// <param name="run">Threads and cancellation.</param>
    /// <param name="fewest">The periods that are needed whatever the horizon.</param>
    public static Warning[] Of(Design history, Problem[] treated, int horizon, RunOptions run, int fewest = 0) =>
        [.. Short(history, horizon, Math.Max(fewest, 3L * horizon)), .. Changed(history, treated, run)];

    private static Warning[] Short(Design history, int horizon, long enough) => history.Split.Pre >= enough ? [] :
    [
        new Warning(
            "short-history",
            $"{Phrase.Count(history.Split.Pre, history.Step)} of history hold too few stretches of {horizon} to show "
            + "how far the counterfactual drifts in that time, so the figures are rough and may promise too much. "
            + $"At least {Phrase.Count(enough)} are safer."),
    ];

    private static Warning[] Changed(Design history, Problem[] treated, RunOptions run)
    {
        int stretches = Math.Min(MostStretches, history.Split.Pre / FewestInStretch);
        if (stretches < FewestStretches)
        {
            return [];
        }

        int length = history.Split.Pre / stretches;
        int units = history.Candidates.Units;
        Problem[] others =
            units < 5 ? [] : [.. UnitOrder.Spread(history.Controls, MostUnits).Select(one => Problem.Of(history, one))];
        Estimator plain = Methods.Create(OptionRules.Resolve(new FitOptions()));
        Estimate[] fits = CrossFitting.Run(plain, history.Controls, [.. treated, .. others], run);
        double[] ratios = Array.ConvertAll(fits, fit => Ratio(fit, stretches, length));
        (double own, double common) = (Typical(ratios[..treated.Length]), Typical(ratios[treated.Length..]));
        (string whose, double ratio) = IsBeyond(common, CommonLimit) ? ("the typical unit", common)
            : IsBeyond(own, OwnLimit) ? ("the treated units", own)
            : ("", 1);
        if (ratio == 1)
        {
            return [];
        }

        string since = $"{history.Periods[^length]}";
        string outlook = ratio > 1 ? "the real interval will be wider than promised" : "the figures are too cautious";
        return
        [
            new Warning(
                "unusual-recent-history",
                $"Recent history is unlike the rest: since {since}, the errors in predicting {whose} have been "
                + $"{Phrase.Number(Math.Round(ratio, 1))} times as large as before. If that goes on, {outlook}. Find "
                + $"out what changed. If it will last, plan on the later history alone with {Mention.Remedy("from")}.",
                new Place { Period = since }),
        ];

        // A calm is the lesser risk, and follows every busy season, so it must be more marked.
        static bool IsBeyond(double ratio, double limit) => ratio > limit || ratio < 1 / (limit * limit);
    }

    /// <summary>The held-out errors of the latest stretch, over those of the median earlier one.</summary>
    private static double Ratio(Estimate fit, int stretches, int length)
    {
        if (fit.Errors?.Residuals is not double[] errors)
        {
            return double.NaN;
        }

        double Size(int back) => Vectors.RootMeanSquare(errors.AsSpan(errors.Length - (back * length), length));
        double usual = Enumerable.Range(2, stretches - 1).Select(Size).Median();
        return usual > fit.Rounding ? Size(1) / usual : double.NaN;
    }

    private static double Typical(double[] ratios) => ratios.Where(double.IsFinite).DefaultIfEmpty(1).Median();
}
