using Fspda.Designs;
using Fspda.Estimators;
using Fspda.Estimators.Calendars;
using Fspda.Numerics;
using Fspda.Uncertainty;
using static Fspda.Tuning.CalendarTuning;

namespace Fspda.Studies.Effects;

/// <summary>What the calendar model found, and what it could not know.</summary>
internal static class CalendarSummary
{
    /// <summary>With this many controls, they carry the seasons.</summary>
    private const int ManyControls = 10;

    /// <summary>Fits the model once more, since the fits beside the placebos keep only their predictions.</summary>
    public static ModelPart[] Parts(Design design, Estimate estimate)
    {
        if (estimate.Model.Calendar is null)
        {
            return [];
        }

        FitTask task = new NearestControls(design.Controls).Narrow(Problem.Of(design).Task);
        var fit = new CalendarFit(design.Controls, task, new CalendarBasis(design.Controls.Dates, task));
        Part[] parts = [.. fit.Parts];
        double[][] values = fit.Split(parts);
        double[] level =
            Array.ConvertAll(fit.Forecast.Path, value => design.Controls.IsNeverNegative ? Math.Max(0, value) : value);
        Array.ForEach(values, own => Vectors.AddScaled(level, -1, own));
        return
        [
            Describe(Part.Level, level, isFound: true),
            .. parts.Zip(values, (part, own) => Describe(part, own, fit.EvidenceFor(part) > PartEvidence)),
        ];

        ModelPart Describe(Part part, double[] own, bool isFound) => new()
        {
            Name = Phrase.Keyword(part),
            IsFound = isFound,
            Size = Vectors.RootMeanSquare(Vectors.Centred(design.Split.Before(own))),
            Values = design.Split.AllRows.Gather(own),
        };
    }

    /// <summary>For an experiment that is still to come.</summary>
    public static Warning[] Warnings(Design history) =>
        history.Candidates.Units == 0 ? [OwnPastOnly("happens", "rehearsals")] : [];

    public static IEnumerable<Warning> Warnings(Design design, Estimate estimate, FitOptions options)
    {
        if (estimate.Model.Calendar is null)
        {
            yield break;
        }

        if (design.Candidates.Units == 0)
        {
            yield return OwnPastOnly("happened", Phrase.Count(estimate.Calibration?.Rehearsals ?? 0, "rehearsal"));
        }

        bool leansOnIt = options.Method == Method.Calendar || design.Candidates.Units < ManyControls;
        if (leansOnIt && design.Controls.Dates is { HasSeasons: true } dates && !dates.SpanAYear(design.Split.Pre))
        {
            string carriers = design.Candidates.Units == 0 ? "" : "unless the controls share it, ";
            yield return new Warning(
                "no-yearly-season",
                $"The history is too short for a yearly season: the {Phrase.Count(design.Split.Pre, design.Step)} "
                + $"before the start cover less than a year. So {carriers}any change with the time of year is in the "
                + "gap. Add earlier data if there is any.");
        }
    }

    private static Warning OwnPastOnly(string happens, string rehearsals) => new(
        "own-past-only",
        "There is no control, so the counterfactual is a forecast from the series' own past. Anything else that "
        + $"{happens} at that time is in the gap, and cannot be told from the effect. The interval rests on "
        + $"{rehearsals} at earlier starts. Add an untreated series if there is one.");
}
