using System.Globalization;

namespace Fspda;

/// <summary>Where distinct periods in rising order are unevenly spaced, or which they lack.</summary>
internal sealed class AxisGaps
{
    private readonly IReadOnlyList<Period> periods;
    private readonly int uneven;

    /// <summary>The spellings may have offsets, which show an hour that the clocks skipped.</summary>
    public AxisGaps(IReadOnlyList<Period> periods, IReadOnlyList<string>? spellings = null)
    {
        // Decimal steps such as 0.1 are not exact in binary.
        const double Rounding = 1e-6;
        this.periods = periods;
        for (int t = 1; t < periods.Count; t++)
        {
            Step = Math.Min(Step, periods[t].Ordinal - periods[t - 1].Ordinal);
        }

        for (int t = 1; t < periods.Count; t++)
        {
            double steps = (periods[t].Ordinal - periods[t - 1].Ordinal) / Step;
            if (steps > 1 && spellings is not null && IsOneStepInUtc(t, spellings))
            {
                continue;
            }

            if (!(Math.Abs(steps - Math.Round(steps)) <= Rounding && steps < int.MaxValue))
            {
                uneven = t;
                Absent.Clear();
                return;
            }

            if (steps > 1.5)
            {
                var first = Period.FromOrdinal(periods[t].Frequency, periods[t - 1].Ordinal + Step);
                var last = Period.FromOrdinal(periods[t].Frequency, periods[t].Ordinal - Step);
                Absent.Add(new Run(first, last, (long)Math.Round(steps) - 1));
            }
        }

        if (Absent.Count > 0 && !periods.Any(IsUsualBreak))
        {
            Absent.RemoveAll(run => run.Count <= 2 && IsUsualBreak(run.First) && IsUsualBreak(run.Last));
        }
    }

    /// <summary>The smallest step between ordinals.</summary>
    public double Step { get; } = double.MaxValue;

    public bool IsEven => uneven == 0;

    /// <summary>The runs that an even spacing calls for.</summary>
    public List<Run> Absent { get; } = [];

    public static bool Raises(string code) => code is "uneven-periods" or "absent-periods";

    /// <summary>The warning, if one is due.</summary>
    public (string Code, string Message, string Period)? Describe()
    {
        if (!IsEven)
        {
            return (
                "uneven-periods",
                $"The periods are not evenly spaced, as from {periods[uneven - 1]} to {periods[uneven]}. "
                + "The analysis counts each as one step.",
                $"{periods[uneven]}");
        }

        return Absent.Count == 0 ? null : (
            "absent-periods",
            $"The file lacks {Phrase.Count(Absent.Sum(run => run.Count), "period")}: "
            + $"{Phrase.List(Absent.Select(run => run.Count == 1 ? $"{run.First}" : $"{run.First} to {run.Last}"))}. "
            + "The periods on either side count as neighbours; add the absent ones, or keep to one side with "
            + $"{Mention.Remedy("from")} or {Mention.Remedy("to")}.",
            $"{Absent[0].First}");
    }

    /// <summary>Working days lack no weekend, and Stata's years of 52 weeks lack no week 53.</summary>
    private static bool IsUsualBreak(Period period) => period.Frequency switch
    {
        Frequency.Day => period.ToDate()!.Value.DayOfWeek is DayOfWeek.Saturday or DayOfWeek.Sunday,
        Frequency.Week => ISOWeek.GetWeekOfYear(period.ToDate()!.Value) == 53,
        _ => false,
    };

    private bool IsOneStepInUtc(int t, IReadOnlyList<string> spellings)
    {
        DateTime? Utc(int at) => periods[at].ToDate() - TimeOfDay.Offset(spellings[at]);
        return periods[t].Frequency == Frequency.Time && (Utc(t) - Utc(t - 1))?.TotalSeconds == Step;
    }

    public sealed record Run(Period First, Period Last, long Count);
}
