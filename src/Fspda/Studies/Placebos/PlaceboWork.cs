using Fspda.Designs;
using Fspda.Estimators;
using static Fspda.Tuning.CalibrationTuning;
using static Fspda.Tuning.CrossFitTuning;

namespace Fspda.Studies.Placebos;

/// <summary>
/// The work of a placebo study, counted from sizes and options alone so that it is the same on every machine. A unit
/// is roughly a nanosecond of one core. The factors come from timed runs, and can be out by a few times.
/// </summary>
internal static class PlaceboWork
{
    /// <summary>About five seconds on two cores.</summary>
    public const double Brief = 1e10;

    /// <summary>Half a minute or more on two cores.</summary>
    private const double Long = 5e10;

    /// <summary>About how much less the work is where the fits share their cross-products.</summary>
    private const double SharingGain = 10;

    /// <summary>A sample this large gives rank p-values down to 0.005.</summary>
    private const int AdvisedSample = 199;

    /// <summary>The real fit, ten earlier starts and some ten controls left out.</summary>
    private const int OwnFits = 21;

    /// <summary>Takes options that <see cref="OptionRules"/> has resolved.</summary>
    public static double Of(Design design, FitOptions options) =>
        Of(design.Split.Pre, design.Controls.Offered, Placebos(design, options), options);

    /// <summary>A warning for a study that will be long, and that a sample of the placebos would shorten.</summary>
    public static Warning? Notice(Design design, FitOptions options)
    {
        int units = design.Candidates.Units;
        bool shares = options.Predictors.Count == 0 && Methods.Create(options).ProblemsToShare(design.Controls) > 0;
        if (options.MaxPlacebos is not null || Of(design, options) < (shares ? SharingGain * Long : Long))
        {
            return null;
        }

        int sample = units > 2 * AdvisedSample ? AdvisedSample : Math.Clamp(units / 2, 1, 39);
        return new Warning(
            "long-run",
            $"Taking each of the {Phrase.Count(units)} controls as treated will be slow, perhaps for minutes. For a "
            + $"quicker answer from a random sample of them, use {Mention.Remedy("max-placebos", $"{sample}")}.");
    }

    public static double Of(int prePeriods, int candidates, int units, FitOptions options)
    {
        MethodRules.Row method = MethodRules.Of(options.Method);
        var shape = new FitShape(prePeriods, candidates, options.Size ?? options.MaxSize);
        double fit = Methods.Work(options, shape);
        double calibration = (1 + Math.Clamp(units, 20, MostPlacebos)) * (fit + shape.Ridge);
        if (method.Calibrates)
        {
            double teams = Math.Ceiling((double)units / SharedPlacebos.LargestTeam(candidates));
            return ((teams + OwnFits) * calibration) + (units * (fit + shape.Ridge));
        }

        double crossFitted = (1.0 + FewestBlocks) * (units + OwnFits) * fit;
        return crossFitted + (options.Calibrate ? OwnFits * calibration : 0);
    }

    private static int Placebos(Design design, FitOptions options) =>
        Math.Min(design.Candidates.Units, options.MaxPlacebos ?? int.MaxValue);
}
