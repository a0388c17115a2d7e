namespace Fspda.Reporting;

/// <summary>A fit's periods, followed by those after the end of a treatment that stops.</summary>
internal static class Course
{
    public static IReadOnlyList<SeriesPoint> Series(FitResult fit) =>
        fit.After is FitResult after ? [.. fit.Series, .. after.Series.Skip(after.Data.PrePeriods)] : fit.Series;

    public static IReadOnlyList<LevelPoint> Levels(FitResult fit) =>
        fit.After is FitResult after ? [.. fit.Levels, .. after.Levels.Skip(after.Data.PrePeriods)] : fit.Levels;

    public static bool IsAfter(FitResult fit, Period period) => period.Ordinal >= fit.After?.Start.Ordinal;
}
