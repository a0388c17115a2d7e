namespace Fspda.Estimators.Calendars;

/// <summary>What a term of the calendar model stands for.</summary>
internal enum Part
{
    Level,
    Trend,
    Hour,
    Weekday,
    TimeOfYear,
    Holidays,
    Covariates,
    Controls,
}

/// <summary>
/// One regressor. Its coefficient's prior variance is a share of each of some variances to be fitted.
/// </summary>
/// <param name="Part">What it stands for.</param>
/// <param name="Values">Its value in every row.</param>
/// <param name="Priors">The names of those variances, which terms of one kind have in common, and its shares.</param>
internal sealed record Term(Part Part, double[] Values, params (string Name, double Share)[] Priors)
{
    /// <summary>The matrix's columns of which it is a weighted sum, if it is one.</summary>
    public (int Column, double Weight)[] Columns { get; init; } = [];
}
