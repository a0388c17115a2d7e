using Fspda.Calibrating;
using Fspda.Designs;
using Fspda.Uncertainty;

namespace Fspda.Studies.Effects;

/// <summary>Where the controls alone could not be trusted to set the interval, and what was done instead.</summary>
internal static class CalibrationWarnings
{
    /// <summary>With fewer controls, most of the evidence comes from elsewhere.</summary>
    private const int FewControls = 10;

    private const int FewPeriods = 10;

    /// <summary>Less widening than this is within the calibration's own error.</summary>
    private const double NotableWidening = 1.25;

    public static IEnumerable<Warning> Of(Design design, Estimate estimate, FitOptions options)
    {
        // A forecast with no control has a warning of its own.
        Warning?[] found = estimate.Calibration is not Calibration calibration ? [options.Calibrate ? Missing() : null]
            : design.Candidates.Units == 0 && estimate.Model.Calendar is not null
                ? [Short(estimate.Split.Pre, design.Step)]
            : [Few(calibration), Short(estimate.Split.Pre, design.Step), Unlike(calibration, options)];
        return found.OfType<Warning>();
    }

    private static Warning Missing() => new(
        "no-variance",
        "There is no calibrated test, because the pre-period is constant or is fitted exactly, and so gives no "
        + "measure of chance. Check that the treated series is not computed from the controls.");

    private static Warning? Few(Calibration calibration)
    {
        if (calibration.Placebos >= FewControls)
        {
            return null;
        }

        string rehearsals = calibration.Rehearsals == 0
            ? ""
            : $"on {Phrase.Count(calibration.Rehearsals, "rehearsal")} at earlier starts, ";
        return new Warning(
            "few-controls",
            $"Only {Phrase.Count(calibration.Placebos, "placebo")} could be made from the controls, too few to set the "
            + $"interval alone. The width therefore also rests {rehearsals}on the treated series' own past and on what "
            + "is usual on real panels. Add controls if there are any.");
    }

    private static Warning? Short(int pre, string step) => pre >= FewPeriods ? null : new Warning(
        "short-calibration",
        $"{Phrase.Count(pre, step)} before the start say little about how predictable the treated series is, so the "
        + "calibrated interval has been widened by heavier tails. Add earlier data if there is any.");

    private static Warning? Unlike(Calibration calibration, FitOptions options)
    {
        string log = options.Transform == Transform.None && options.Scale != Scale.Log
            ? $"{Mention.Remedy("transform", "log")} or "
            : "";
        return calibration.Unlikeness < NotableWidening ? null : new Warning(
            "unlike-controls",
            "Before the start, the treated series drifts from its controls more than they drift from each other, so "
            + "their errors cannot vouch for it. The interval is "
            + $"{Phrase.Number(Math.Round(calibration.Unlikeness, 1))} times as wide for that. Add controls that share "
            + $"its trend, or try {log}a later {Mention.Remedy("from")}.");
    }
}
