namespace Fspda.Designs;

/// <summary>Cuts what reading noticed to the periods that an analysis reads.</summary>
internal static class ReaderWarnings
{
    public static List<Warning> Within(Window window, FitOptions options) =>
        [.. window.Panel.Warnings.Select(warning => Cut(warning, window, options)).OfType<Warning>()];

    private static Warning? Cut(Warning warning, Window window, FitOptions options)
    {
        if (warning.Code == "below-one")
        {
            bool isUsed = options.CovariateOption is not null
                || Enumerable.Range(0, window.Panel.Units.Count).Any(unit => window.Series(unit).Contains(0.5));
            return isUsed ? warning : null;
        }

        if (!AxisGaps.Raises(warning.Code))
        {
            return IsOutside(warning.Place.Period, window, options) ? null : warning;
        }

        var gaps = new AxisGaps(
            [.. window.Panel.Periods.Skip(window.First).Take(window.Length)],
            window.Panel.Spellings?[window.First..]);
        return gaps.Describe() is (string code, string message, string period)
            ? new Warning(code, message, warning.Place with { Period = period })
            : null;
    }

    /// <summary>The reader may have left the period out, beyond an end of the panel but inside a bound.</summary>
    private static bool IsOutside(string? text, Window window, FitOptions options)
    {
        (Period first, Period last) = (window[0], window[window.Length - 1]);
        if (Read(text, first.Frequency) is not Period period)
        {
            return false;
        }

        bool beginsLate = window.First > 0;
        bool endsEarly = window.Last < window.Panel.Periods.Count - 1;
        (Period? from, Period? to) = (Read(options.From, first.Frequency), Read(options.To, first.Frequency));
        return (period.End < first.Start && (beginsLate || period.End < from?.Start))
            || (period.Start > last.End && (endsEarly || period.Start > to?.End));
    }

    private static Period? Read(string? text, Frequency axis)
    {
        Period? period = text is null ? null : PeriodSpelling.Read(text);
        return period is { Frequency: Frequency.Number } number && axis != Frequency.Number
            ? NumberCodes.Read(number.Ordinal, NumberCode.Year)
            : period;
    }
}
