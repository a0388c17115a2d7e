using System.Globalization;

namespace Fspda.IO;

/// <summary>What differs between a saved study and a later run of it.</summary>
internal static class Changes
{
    public static IEnumerable<Warning> Warnings(Study saved, Study now)
    {
        if (OtherData(saved, now) is string how)
        {
            yield return new Warning(
                "changed-data", $"{how}, so the result may differ from the saved one.", new Place { File = now.Data });
        }

        if (saved.Version is string version && version != now.Version)
        {
            yield return new Warning(
                "changed-version",
                $"the study was saved by fspda {Phrase.Quote(version)}, and this is {now.Version}. A method that has "
                + "been corrected since may give another result.");
        }
    }

    public static IEnumerable<string> Between(Study saved, Study now)
    {
        if (OtherData(saved, now) is string how)
        {
            yield return how;
        }

        if (saved.Result.Count == 0 || (saved.Sha256 is null && now.Sha256 is not null))
        {
            yield return "the study lacks the checksum or the result to compare with";
        }

        // A later version may keep more figures, so only the saved ones count.
        foreach (Finding before in saved.Result)
        {
            Finding? after = now.Result.FirstOrDefault(one => one.Name == before.Name);
            if (!before.Agrees(after))
            {
                yield return $"{Phrase.Quote(before.Name)} was {Show(before)} and is {Show(after)}";
            }
        }
    }

    private static string? OtherData(Study saved, Study now) =>
        saved.Sha256 is string before && now.Sha256 is string after && before != after
            ? $"the data has changed since the study was saved (SHA-256 {before[..12]}… then, {after[..12]}… now)"
            : null;

    private static string Show(Finding? figure) =>
        figure?.Number?.ToString("G9", CultureInfo.InvariantCulture)
        ?? (figure?.Text is string text ? Phrase.Quote(text) : "absent");
}
