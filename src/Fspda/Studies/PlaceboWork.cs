using Fspda.Designs;
using Fspda.Estimators;
using Fspda.Estimators.Subsets;
using Fspda.Uncertainty;

namespace Fspda.Studies;

/// <summary>
/// The work of a placebo study, counted from sizes and options alone so that it is the same on every machine. A unit
/// is roughly a nanosecond of one core. The factors come from timed runs, and can be out by a few times.
/// </summary>
internal static class PlaceboWork
{
    /// <summary>About five seconds on two cores.</summary>
    public const double Brief = 1e10;

    /// <summary>The real fit, ten earlier starts and some ten controls left out.</summary>
    private const int OwnFits = 21;

    /// <summary>Takes options that <see cref="OptionRules"/> has resolved.</summary>
    public static double Of(Design design, FitOptions options) =>
        Of(design.Split.Pre, design.Controls.Columns, design.Candidates.Units, options);

    public static double Of(int prePeriods, int candidates, int units, FitOptions options)
    {
        double fit = OfFit(prePeriods, candidates, options);
        double calibration = (1 + Math.Clamp(units, 20, PlaceboDraws.Most)) * (fit + OfRidge(prePeriods, candidates));
        if (options.Method == Method.Auto)
        {
            return (units + OwnFits) * calibration;
        }

        double crossFitted = (1.0 + CrossFitting.Blocks) * (units + OwnFits) * fit;
        return crossFitted + (options.Calibrate ? OwnFits * calibration : 0);
    }

    private static double OfFit(double rows, double columns, FitOptions options)
    {
        double pass = rows * columns;
        double rank = Math.Min(rows, columns);
        double size = Math.Min(rank, options.Size ?? options.MaxSize ?? 20);
        return options.Method switch
        {
            Method.Forward => 0.2 * pass * size,
            Method.Ensemble => 2.5 * pass * size,
            Method.BestSubset => Math.Min(BestSubset.DefaultBudget, 4 * pass * Subsets(rows, columns, options)),
            Method.Ols => pass * rank,
            Method.Lasso or Method.PostLasso => pass * (15 + (0.15 * rank)),
            Method.AdaptiveLasso => pass * (25 + (0.25 * rank)),
            Method.SyntheticControl => 5 * pass,
            Method.Did => pass,
            Method.ForwardDid => 0.1 * pass * Math.Min(columns, options.Size ?? options.MaxSize ?? columns),
            Method.SyntheticDid => pass * (20 + rank),
            Method.GlsRidge => OfRidge(rows, columns),
            _ => 2 * OfRidge(rows, columns),
        };
    }

    /// <summary>The bound prunes most subsets, and what is left doubles with every three candidates or so.</summary>
    private static double Subsets(double rows, double columns, FitOptions options)
    {
        double size = Math.Min(rows, options.Size ?? options.MaxSize ?? columns);
        return Math.Min(Math.Pow(2, columns / 3), Math.Pow(columns, size - 1) + 1);
    }

    /// <summary>Its grid of penalties and error shapes costs much even on a small panel.</summary>
    private static double OfRidge(double rows, double columns) =>
        5e5 + (rows * columns * (50 + Math.Min(rows, columns)));
}
