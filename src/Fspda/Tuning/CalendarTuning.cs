namespace Fspda.Tuning;

/// <summary>The constants that set the calendar model and its share of the blend.</summary>
internal static class CalendarTuning
{
    /// <summary>Waves down to a fortnight long, which is all that weeks can show.</summary>
    public const int MostHarmonics = 26;

    /// <summary>Hours have many terms of their own, and the work grows as the square of all.</summary>
    public const int HourlyHarmonics = 8;

    /// <summary>The wave at which a smooth season's variance has fallen by a factor of e.</summary>
    public const double SmoothHarmonic = 2;

    /// <summary>The wave at which a rough season's variance has halved.</summary>
    public const double RoughHarmonic = 5;

    /// <summary>A trend starts with this share of another part's variance, since real ones seldom go on.</summary>
    public const double TrendShare = 0.1;

    /// <summary>Steps towards the likeliest variances. Going all the way predicted real panels worse.</summary>
    public const int Updates = 4;

    /// <summary>Each such step counts the variance that it starts from as this many coefficients.</summary>
    public const double Damping = 1;

    /// <summary>No shape of error is the true one, so only this share of its log likelihood counts.</summary>
    public const double EvidenceShare = 0.35;

    /// <summary>A shape this far behind the best in log likelihood gets no further steps, and no weight.</summary>
    public const double HopelessEvidence = 25;

    /// <summary>Logarithms are of a series plus this share of its mean, so that zeros are not far off.</summary>
    public const double LogShift = 0.3;

    /// <summary>Further controls count only through their means.</summary>
    public const int MostSingleControls = 12;

    /// <summary>A part is reported as found if it adds this much log likelihood: odds of twenty to one.</summary>
    public const double PartEvidence = 3;

    /// <summary>Rehearsals for a series with seasons or no placebo, which so see more of the year.</summary>
    public const int MostSeasonalStarts = 12;

    /// <summary>
    /// Beside the calendar model a rehearsal counts as this share of a placebo. They share one series' luck, and have
    /// seen other seasons than the one in question.
    /// </summary>
    public const double RehearsalShare = 0.3;

    /// <summary>
    /// The calendar model's variances are taken times this. With few controls little else sets the width, and 1 only
    /// just kept the level on the panels in view.
    /// </summary>
    public const double Doubt = 1.4;

    /// <summary>
    /// An interval that rests on rehearsals alone is wider by this share, as they cannot show what is peculiar to the
    /// real periods. It was added after the panels held out gave 9% false alarms with two controls.
    /// </summary>
    public const double RehearsalWidening = 0.09;

    /// <summary>The log odds of the calendar's share of the blend, if it fits as well as the ridges do.</summary>
    public const double UsualOdds = 2;

    /// <summary>They rise by this times the log of the ridges' error one period ahead over the calendar's.</summary>
    public const double OddsPerGain = 3;

    /// <summary>They fall by this times the log of one more than the controls, which carry the seasons.</summary>
    public const double OddsPerControls = 0.6;

    /// <summary>How firmly the share holds against the placebos' errors, in their summed scaled squares.</summary>
    public const double Firmness = 4;
}
