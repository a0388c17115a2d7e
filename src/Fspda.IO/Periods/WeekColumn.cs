namespace Fspda.IO;

/// <summary>Weeks that only their whole column shows to be such: 2023-13, and years that have a week 0 or 53.</summary>
internal static class WeekColumn
{
    /// <summary>For a label seen alone, a period that stands in its place among its neighbours.</summary>
    public static Period? Guess(string label) => WeekLabel.Read(label) is WeekLabel week
        ? week.Iso ?? (week with { Week = week.Week == 0 ? 1 : 52 }).Iso
        : null;

    /// <summary>The periods, or null if the labels are no weeks or are plain ISO weeks.</summary>
    public static Period[]? Read(List<string> labels, Reading reading)
    {
        WeekLabel[] weeks = [.. labels.Select(WeekLabel.Read).TakeWhile(week => week.HasValue).Select(w => w!.Value)];
        if (weeks.Length < labels.Count || (Array.Exists(weeks, week => week.IsBare) && !AreNoMonths(weeks)))
        {
            return null;
        }

        int odd = Array.FindIndex(weeks, week => week.Iso is null);
        if (odd < 0)
        {
            return Array.ConvertAll(weeks, week => week.Iso!.Value);
        }

        // A week past a year's last is a slip, unless the one before it is there too. Digits alone would be read
        // as plain numbers instead, and jump by 47 at the new year.
        HashSet<int> present = [.. weeks.Select(week => week.Order)];
        if (WrittenNumber.KindOf(labels[odd]) != CellKind.Number && Array.Exists(weeks, week =>
            week is { Iso: null, Week: > 0 } && !present.Contains(week.Order - 1) && week.Order != present.Min()))
        {
            return null;
        }

        Period[] periods = Number(weeks);
        (int first, int last) = (IndexOf(present.Min()), IndexOf(present.Max()));
        reading.Warn(
            "numbered-weeks",
            $"{Phrase.Quote(labels[odd])} is no ISO week, so each label counts as one period, numbered in order from "
            + $"1 for {Phrase.Quote(labels[first])} to {periods[last]} for {Phrase.Quote(labels[last])}. The weeks "
            + "around a new year may be shorter than the others.",
            new() { Column = reading.TimeColumn });
        return periods;

        int IndexOf(int order) => Array.FindIndex(weeks, week => week.Order == order);
    }

    /// <summary>One slip among months, or a thirteenth month in every year, does not make them weeks.</summary>
    private static bool AreNoMonths(WeekLabel[] weeks)
    {
        int[] high = [.. weeks.Select(week => week.Week).Where(week => week > 12).Distinct()];
        bool isOneYear = Array.TrueForAll(weeks, week => week.Year == weeks[0].Year);
        return high.Length > 1 || (high is [13] && isOneYear && weeks.Length > 4) || (high is [52 or 53] && !isOneYear
            && weeks.Count(week => week.Year == weeks.Min(other => other.Year)) == 1);
    }

    /// <summary>From 1, with room left for absent weeks, so that they are noticed.</summary>
    private static Period[] Number(WeekLabel[] weeks)
    {
        WeekLabel[] rising = [.. weeks.DistinctBy(week => week.Order).OrderBy(week => week.Order)];
        var numbers = new Dictionary<int, int> { [rising[0].Order] = 1 };
        for (int i = 1; i < rising.Length; i++)
        {
            (WeekLabel before, WeekLabel week) = (rising[i - 1], rising[i]);
            int steps = week.Year == before.Year
                ? week.Week - before.Week
                : Math.Max(0, 52 - before.Week) + (52 * (week.Year - before.Year - 1)) + Math.Max(1, week.Week);
            numbers[week.Order] = numbers[before.Order] + steps;
        }

        return Array.ConvertAll(weeks, week => Period.FromNumber(numbers[week.Order]));
    }
}
