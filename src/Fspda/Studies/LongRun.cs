using Fspda.Designs;
using Fspda.Estimators;
using static Fspda.Tuning.CalibrationTuning;
using static Fspda.Tuning.CrossFitTuning;

namespace Fspda.Studies;

/// <summary>
/// Says at once that a study will be long, and how to bound it. Work is counted from sizes and options alone, so that
/// it is the same on every machine. A unit is roughly a nanosecond of one core, and can be out by a few times.
/// </summary>
internal static class LongRun
{
    /// <summary>Five seconds or more on two cores.</summary>
    private const double Long = 1e10;

    /// <summary>A history of this many periods, or of ten times those that are predicted if more, is ample.</summary>
    private const int AmplePeriods = 1000;

    /// <summary>About how many supposed effects the conformal interval tries.</summary>
    private const int ConformalFits = 100;

    /// <summary>The work of one design's fit with its tests.</summary>
    public static double OfFit(Design design, FitOptions options)
    {
        var shape = new FitShape(design.Split.Pre, design.Controls.Offered, options.Size ?? options.MaxSize);
        double fit = Methods.Work(options, shape);
        int fits = (MethodRules.Of(options.Method).Calibrates ? 0 : 1 + FewestBlocks)
            + (options.Conformal ? ConformalFits : 0);
        int trials = options.Calibrate ? 1 + Math.Clamp(design.Candidates.Units, EnoughPlacebos, MostPlacebos) : 0;
        return (design.After is null ? 1 : 2) * ((fits * fit) + (trials * (fit + shape.Ridge)));
    }

    /// <summary>For a fit, or several on one design.</summary>
    public static void Announce(double work, string doing, Design design, RunOptions run) =>
        Announce(work, doing, design, design.Split.Post, [$"use fewer {Mention.Remedy("controls")}"], run);

    /// <param name="work">Its count.</param>
    /// <param name="doing">The sentence's first words.</param>
    /// <param name="design">The data.</param>
    /// <param name="ahead">The most periods that are predicted.</param>
    /// <param name="ways">How to bound the work other than by a shorter history, each to follow "you can".</param>
    /// <param name="run">Who is told.</param>
    public static void Announce(double work, string doing, Design design, int ahead, string[] ways, RunOptions run)
    {
        if (work < Long || run.Notify is null)
        {
            return;
        }

        int periods = design.Split.Pre;
        long ample = Math.Max(AmplePeriods, 10L * ahead);
        string[] shorter = periods < 2 * ample ? [] :
        [
            $"keep the latest {Phrase.Count(ample, design.Step)} of history with "
                + Mention.Remedy("from", $"{design.Periods[periods - (int)ample]}"),
        ];
        run.Notify(new Warning(
            "long-run",
            $"{doing} on {Phrase.Count(design.Candidates.Units, "unit")} and {Phrase.Count(periods, design.Step)} "
            + "will be slow, perhaps for minutes. To bound the work, you can "
            + $"{string.Join(", or ", [.. shorter, .. ways])}."));
    }
}
