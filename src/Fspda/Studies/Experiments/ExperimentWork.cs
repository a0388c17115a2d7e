using Fspda.Designs;
using Fspda.Estimators;
using Fspda.Numerics;
using static Fspda.Tuning.CalibrationTuning;
using static Fspda.Tuning.CrossFitTuning;
using static Fspda.Tuning.PowerTuning;

namespace Fspda.Studies.Experiments;

/// <summary>
/// The work of rehearsing, counted from sizes and options alone so that it is the same on every machine. A unit is
/// roughly a nanosecond of one core, and the count can be out by a few times.
/// </summary>
internal static class ExperimentWork
{
    /// <summary>Ten seconds or more on two cores.</summary>
    private const double Long = 1.5e10;

    /// <summary>A history of this many periods, or of ten experiments if that is more, is ample.</summary>
    private const int AmplePeriods = 1000;

    /// <summary>A front end shows its bar once anything is done, and one fit of a long history can be slow.</summary>
    private const double Begun = 0.001;

    public static double Of(Design history, int series, int horizons, FitOptions options)
    {
        var shape = new FitShape(history.Split.Pre, history.Controls.Offered, options.Size ?? options.MaxSize);
        double fit = Methods.Work(options, shape);
        double trials = series + Math.Min(history.Candidates.Units, MostPlacebos);
        return options.Calibrate
            ? (1.0 + (horizons * MostCalibratedRehearsals)) * trials * (fit + shape.Ridge)
            : (1.0 + (horizons * MostRehearsals)) * series * (1 + FewestBlocks) * fit;
    }

    /// <summary>Says that the work has begun, and if it will be long, how to bound it.</summary>
    /// <param name="work">Its count.</param>
    /// <param name="history">The history.</param>
    /// <param name="horizons">The lengths that are rehearsed.</param>
    /// <param name="fewerUnits">How to rehearse fewer units, to follow "you can".</param>
    /// <param name="run">Who is told.</param>
    public static void Announce(
        double work, Design history, IReadOnlyList<int> horizons, string fewerUnits, RunOptions run)
    {
        if (work >= Long)
        {
            int periods = history.Split.Pre;
            long ample = Math.Max(AmplePeriods, 10L * horizons.Max());
            string?[] ways =
            [
                periods < 2 * ample ? null : $"keep the latest {Phrase.Count(ample, history.Step)} with "
                    + Mention.Remedy("from", $"{history.Periods[^(int)ample]}"),
                horizons.Distinct().Count() == 1 ? null : $"give one {Mention.Remedy("horizon")}",
                fewerUnits,
            ];
            run.Notify?.Invoke(new Warning(
                "long-run",
                $"Rehearsing on {Phrase.Count(history.Candidates.Units, "unit")} and "
                + $"{Phrase.Count(periods, history.Step)} will be slow, perhaps for minutes. To bound the work, you "
                + $"can {string.Join(", or ", ways.OfType<string>())}."));
        }

        run.Progress?.Report(Begun);
    }

    /// <summary>The progress that is left after <see cref="Announce"/>.</summary>
    public static RunOptions Rest(RunOptions run) => run.Part(Begun, 1);
}
