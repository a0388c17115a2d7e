using Fspda.Designs;
using Fspda.Estimators;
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
        Of(design.Split.Pre, design.Controls.Offered, design.Candidates.Units, options);

    public static double Of(int prePeriods, int candidates, int units, FitOptions options)
    {
        Methods.Row method = Methods.Of(options.Method);
        var shape = new FitShape(prePeriods, candidates, options.Size ?? options.MaxSize);
        double fit = Methods.Work(options, shape);
        double calibration = (1 + Math.Clamp(units, 20, PlaceboDraws.Most)) * (fit + shape.Ridge);
        if (method.Calibrates)
        {
            return (units + OwnFits) * calibration;
        }

        double crossFitted = (1.0 + CrossFitting.Blocks) * (units + OwnFits) * fit;
        return crossFitted + (options.Calibrate ? OwnFits * calibration : 0);
    }
}
