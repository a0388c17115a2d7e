namespace Fspda.Reporting;

/// <summary>What there is to say about an analysis for each value: how many show an effect, and which.</summary>
internal static class EachSummary
{
    public static Summary Of(EachResult study, RenderOptions options)
    {
        ValueVerdict[] all = ValueVerdict.Of(study, options.Spelling);
        ValueVerdict[] ranked = ValueVerdict.Ranked(all);
        ValueVerdict[] found = Array.FindAll(ranked, one => one.IsFound);
        int tested = ranked.Count(one => one.Row.QValue is not null);
        string values = $"{Phrase.Count(all.Length, "value")} of {Phrase.Quote(study.Column)}";
        return new Summary
        {
            Title = $"What changed for each {study.Column}?",
            Subject = $"each {study.Column}",
            Design = $"{Names.Of(study.Options.Method)} for each of {values}, each with its own controls.",
            Answer = [.. Answer(study, ranked, found, tested)],
            Verdict = found.Length > 0 ? Verdict(found, "effects found") : Verdict(ranked, "values"),
            Highlights =
            [
                new("Effects found", Phrase.Count(found.Length), $"of {Phrase.Count(tested)} tested"),
                new("Increases", Phrase.Count(found.Count(one => one.Shows == Shows.Increase)), "among them"),
                new("Decreases", Phrase.Count(found.Count(one => one.Shows == Shows.Decrease)), "among them"),
            ],
            Figures = [FigureNames.Values],
            Sections = [Effects(study, ranked), .. Skipped(study, all)],
            Notes =
            [
                "The q-values (Benjamini and Hochberg) allow for the number of values; each interval is for its value "
                    + $"alone. For one value's model, figures and placebos, give {Mention.Of("where")} in place of "
                    + $"{Mention.Of("each")}.",
                .. RatioWording.Totals(study.Options),
                .. EffectWording.StepInLevel(study.Options),
            ],
        };
    }

    private static IEnumerable<string> Answer(EachResult study, ValueVerdict[] ranked, ValueVerdict[] found, int tested)
    {
        string Sized(ValueVerdict one) => LineBreaks.Shorten(one.Row.Value, 40, text => text.Length)
            + (EffectReading.Of(one.Row.Effect!) is EffectReading reading ? $" ({reading.Value})" : "");
        string among = $"{Phrase.Count(tested, "value")} tested";
        yield return tested == 0 ? "No value could be tested, so the gaps below may well be chance."
            : found.Length == 0
                ? $"Allowing for the {among}, none shows an effect on {study.Outcome ?? "the outcome"}. That does not "
                    + "rule one out: the intervals say how large it could be."
            : $"Of the {among}, {Phrase.Count(found.Length)} show{(found.Length == 1 ? "s" : "")} an effect on "
                + $"{study.Outcome ?? "the outcome"}: {Phrase.List(found.Select(Sized), most: 6)}. Among effects found "
                + $"in this way, up to {Digits.Rate(1 - study.Options.Level)} are expected to be false alarms.";

        int alone = ranked.Count(one => !one.IsFound && one.Row.Leading?.ExcludesZero == true);
        if (alone > 0)
        {
            yield return $"Taken alone, {Phrase.Count(alone)}{(found.Length > 0 ? " more" : "")} would be significant, "
                + "but not once the number of values is allowed for.";
        }

        if (study.OmitsAfter)
        {
            yield return "These are the effects while the treatment lasted. For one value's effect after its end, give "
                + $"{Mention.Of("where")} in place of {Mention.Of("each")}.";
        }
    }

    /// <summary>Among many values some always have a weak fit, so only a majority of those undoes the whole.</summary>
    private static Verdict Verdict(ValueVerdict[] judged, string what)
    {
        ValueVerdict[] doubted = [.. judged.Where(one => one.Trust != Trust.Fair).OrderByDescending(one => one.Trust)];
        if (doubted is not [ValueVerdict worst, ..])
        {
            return new(
                Trust.Fair,
                $"No check speaks against the {what}.",
                "Each fit before the start was checked; the placebo checks were not run. "
                + EffectWording.Assumption("the treated units"));
        }

        bool isLow = 2 * doubted.Count(one => one.Trust == Trust.Low) > judged.Length;
        string share = $"{Phrase.Count(doubted.Length)} of the {Phrase.Count(judged.Length)} {what}";
        return new(
            isLow ? Trust.Low : Trust.Guarded,
            isLow ? "Do not rely on most of these results."
                : judged.Length == 1 ? $"Treat the result for {worst.Row.Value} with caution."
                : $"Treat {share} with caution.",
            $"For {worst.Row.Value}, {worst.Reason}. The table marks each such value.");
    }

    private static Section Effects(EachResult study, ValueVerdict[] ranked)
    {
        static Digits Own(ValueVerdict one) =>
            Digits.ForEstimate(one.Row.Effect!.Average, one.Row.Leading?.StandardError);
        Table table = new Table<ValueVerdict>(ranked) { IsMain = true }
            .Text(Names.Capitalised(study.Column), one => one.Row.Value)
            .Number("Effect", one => Own(one).Write(one.Row.Effect!.Average))
            .Number(Names.Interval(study.Options), one =>
                Own(one).Range(one.Row.Leading?.Lower, one.Row.Leading?.Upper))
            .Number("Relative", one => EffectReading.Of(one.Row.Effect!)?.Value)
            .Number("q", one => Digits.PValue(one.Row.QValue))
            .Text("Verdict", one => Phrase.Keyword(one.Shows) + one.Trust switch
            {
                Trust.Low => ", unreliable",
                Trust.Guarded => ", caution",
                _ => "",
            });
        return new Section($"Average effect on {Names.Scale(study.Outcome, study.Options.Transform)}, clearest first")
        {
            Table = table,
        };
    }

    private static Section[] Skipped(EachResult study, ValueVerdict[] all)
    {
        ValueVerdict[] skipped = Array.FindAll(all, one => one.Shows == Shows.Skipped);
        Table table = new Table<ValueVerdict>(skipped)
            .Text(Names.Capitalised(study.Column), one => one.Row.Value)
            .Text("Reason", one => one.Reason);
        return skipped.Length == 0 ? [] : [new Section("Values that could not be analysed") { Table = table }];
    }
}
