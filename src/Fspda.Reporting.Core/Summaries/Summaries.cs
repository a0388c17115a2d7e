namespace Fspda.Reporting;

/// <summary>What every summary has in common.</summary>
internal static class Summaries
{
    public static Summary Of(AnalysisResult result, RenderOptions options)
    {
        Summary summary = ResultKind.Of(result).Summary(result, options);
        int warnings = RelatedWarnings.Joined([.. result.Warnings.Where(BearsOnTrust)], null).Count;
        string advice = $"Read the warning{(warnings == 1 ? "" : "s")} before relying on this.";
        summary = summary with
        {
            Title = options.Title ?? summary.Title,
            Subject = options.Title ?? summary.Subject,
            Answer = Spell(summary.Answer),
            Sections = [.. summary.Sections.Select(section => section with { Remarks = Spell(section.Remarks) })],
            Notes = Spell(summary.Notes),
        };
        return summary switch
        {
            _ when warnings == 0 => summary,
            { Verdict: Verdict verdict } =>
                summary with { Verdict = verdict with { Grounds = $"{verdict.Grounds} {advice}" } },
            _ => summary with { Answer = [.. summary.Answer.SkipLast(1), $"{summary.Answer[^1]} {advice}"] },
        };

        string[] Spell(IReadOnlyList<string> texts) => [.. texts.Select(text => Mention.Spell(text, options.Spelling))];
    }

    /// <summary>That a saved study's data or release has changed says nothing against this result.</summary>
    public static bool BearsOnTrust(Warning warning) => warning.Code is not ("changed-data" or "changed-version");

    /// <summary>A section on the units that were left out, or none if there are none.</summary>
    public static IEnumerable<Section> Skipped(string title, IReadOnlyList<SkippedUnit> units, RenderOptions options)
    {
        Table table = new Table<SkippedUnit>(units)
            .Text("Unit", unit => unit.Unit)
            .Text("Reason", unit => unit.Describe(options.Spelling));
        return units.Count == 0 ? [] : [new Section(title) { Table = table }];
    }
}
