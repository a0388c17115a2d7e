namespace Fspda.Designs;

/// <summary>Warns where the units' names show that they are several indicators of the same places.</summary>
internal static class MixedSeries
{
    private const string Code = "mixed-series";

    /// <summary>More names than this are no advice that anyone would type.</summary>
    private const int MostAdvised = 60;

    /// <summary>Adds the warning, or withdraws the reader's if the choice of controls has settled it.</summary>
    public static List<Warning> Review(List<Warning> warnings, Panel panel, int[] treated, int[] controls)
    {
        bool isRaised = warnings.Exists(warning => warning.Code == Code);
        if (SeriesNames.Of(panel.Units) is not string?[] series)
        {
            return warnings;
        }

        int[] units = [.. treated, .. controls];
        string[] used = [.. units.Select(unit => series[unit]).OfType<string>().Distinct()];
        if (used.Length < 2)
        {
            warnings.RemoveAll(warning => warning.Code == Code);
        }
        else if (!isRaised)
        {
            string[] alike = [.. controls.Where(unit => series[unit] == used[0]).Select(unit => panel.Units[unit])];
            warnings.Add(new Warning(
                Code,
                $"{SeriesNames.Problem(used)} Keep to {Phrase.Quote(used[0])} with "
                + $"{Mention.Remedy("controls", alike.Length <= MostAdvised ? alike : [])}."));
        }

        return warnings;
    }
}
