namespace Fspda.Reporting;

/// <summary>Warnings that are symptoms of another, and are printed as a part of it.</summary>
internal static class RelatedWarnings
{
    /// <summary>A symptom goes to the first cause that was raised.</summary>
    private static readonly (string Cause, string[] Symptoms)[] Families =
    [
        ("exact-fit", ["no-variance", "no-controls"]),
        ("control-break", ["extrapolation", "wide-interval"]),
        ("few-periods", ["short-calibration", "overfit", "wide-interval"]),
        ("drifting-gap", ["non-stationary", "wide-interval"]),
        ("overfit", ["non-stationary", "wide-interval"]),
        ("non-stationary", ["wide-interval"]),
    ];

    public static List<Warning> Joined(IReadOnlyList<Warning> warnings, OptionSpelling? spelling)
    {
        List<Warning> left = [.. warnings];
        foreach ((string code, string[] symptoms) in Families)
        {
            foreach (Warning cause in left.FindAll(warning => warning.Code == code))
            {
                bool Follows(Warning other) => symptoms.Contains(other.Code) && Scope(other) == Scope(cause);
                string[] codes = [.. left.Where(Follows).Select(symptom => $"[{symptom.Code}]").Distinct()];
                if (codes.Length > 0)
                {
                    left.RemoveAll(Follows);
                    left[left.IndexOf(cause)] = new Warning(
                        code, $"{cause.Describe(spelling)} This also raises {Phrase.List(codes)}.", cause.Place);
                }
            }
        }

        return left;
    }

    /// <summary>A warning about only some of a study's fits begins with "For", and names them.</summary>
    private static string Scope(Warning warning) =>
        warning.Message.StartsWith("For ", StringComparison.Ordinal) ? warning.Message.Split(": ")[0] : "";
}
