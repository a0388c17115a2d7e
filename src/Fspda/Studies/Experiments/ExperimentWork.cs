using Fspda.Designs;
using Fspda.Estimators;
using static Fspda.Tuning.CalibrationTuning;
using static Fspda.Tuning.CrossFitTuning;
using static Fspda.Tuning.PowerTuning;

namespace Fspda.Studies.Experiments;

/// <summary>The work of rehearsing, as <see cref="LongRun"/> counts it.</summary>
internal static class ExperimentWork
{
    public static double Of(Design history, int series, int horizons, FitOptions options)
    {
        var shape = new FitShape(history.Split.Pre, history.Controls.Offered, options.Size ?? options.MaxSize);
        double fit = Methods.Work(options, shape);
        double trials = series + Math.Min(history.Candidates.Units, MostPlacebos);
        return options.Calibrate
            ? (1.0 + (horizons * MostCalibratedRehearsals)) * trials * (fit + shape.Ridge)
            : (1.0 + (horizons * MostRehearsals)) * series * (1 + FewestBlocks) * fit;
    }

    /// <summary>Says if the work will be long, and how to bound it.</summary>
    /// <param name="work">Its count.</param>
    /// <param name="history">The history.</param>
    /// <param name="horizons">The lengths that are rehearsed.</param>
    /// <param name="fewerUnits">How to rehearse fewer units, to follow "you can".</param>
    /// <param name="run">Who is told.</param>
    public static void Announce(
        double work, Design history, IReadOnlyList<int> horizons, string fewerUnits, RunOptions run)
    {
        string[] ways =
            horizons.Distinct().Count() == 1 ? [fewerUnits] : [$"give one {Mention.Remedy("horizon")}", fewerUnits];
        LongRun.Announce(work, "Rehearsing", history, horizons.Max(), ways, run);
    }
}
