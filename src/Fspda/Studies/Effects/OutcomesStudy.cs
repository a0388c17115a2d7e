using Fspda.Numerics;
using Fspda.Uncertainty;

namespace Fspda.Studies.Effects;

/// <summary>Fits each outcome as if it were the only one, and then counts how many were tested.</summary>
internal static class OutcomesStudy
{
    public static OutcomesResult Run(Panel[] panels, Intervention intervention, FitOptions options, RunOptions run)
    {
        string[] names = Names(panels);
        if (options.Groups.Count > 0)
        {
            throw new OptionException(
                "conflicting-options",
                $"{Mention.Of("groups")} does not go with more than one {Mention.Of("outcome")}. Fit each in turn.");
        }

        var fits = new FitResult[panels.Length];
        for (int i = 0; i < fits.Length; i++)
        {
            try
            {
                RunOptions part = run.Part((double)i / fits.Length, (i + 1.0) / fits.Length);
                fits[i] = FitStudy.Run(panels[i], intervention, options, i == 0 ? part : part with { Notify = null });
            }
            catch (PanelException refusal)
            {
                throw new PanelException(
                    refusal.Code,
                    $"for the outcome {Phrase.Quote(names[i])}, {refusal.Wording}",
                    refusal.Place with { Column = refusal.Place.Column ?? names[i] },
                    refusal);
            }
        }

        double?[] leading = Array.ConvertAll(fits, fit => fit.Inference.Leading?.PValue);
        double[] tested = [.. leading.OfType<double>()];
        var adjusted = new Queue<double>(SeveralTests.Holm(tested));
        OutcomeFit[] outcomes =
        [
            .. fits.Select((fit, i) => new OutcomeFit
            {
                Outcome = names[i],
                Fit = fit,
                PValue = leading[i],
                AdjustedPValue = leading[i] is null ? null : adjusted.Dequeue(),
            }),
        ];
        return new OutcomesResult
        {
            Outcomes = outcomes,
            JointPValue =
                tested.Length == 0 ? null : SeveralTests.Simes([.. fits.Select(Cautious).OfType<double>()]),
            Warnings = [.. Gather(outcomes), .. Untested(outcomes)],
        };
    }

    private static double? Cautious(FitResult fit) => fit.Inference.Leading?.Test == "cross_fit"
        ? SeveralTests.WithRealTails(fit.Inference.CrossFit!)
        : fit.Inference.Leading?.PValue;

    private static string[] Names(Panel[] panels)
    {
        string[] names = [.. panels.Select((panel, i) => panel.Outcome ?? $"outcome {i + 1}")];
        string? twice = names.CountBy(name => name).FirstOrDefault(name => name.Value > 1).Key;
        if (names.Length == 0 || twice is not null)
        {
            throw new OptionException(
                twice is null ? "invalid-option" : "conflicting-options",
                twice is null
                    ? $"{Mention.Of("outcome")} needs at least one panel."
                    : $"{Mention.Of("outcome")} names {Phrase.Quote(twice)} more than once. Name each outcome once.");
        }

        return names;
    }

    /// <summary>Each warning once. One that not every outcome has says which have it.</summary>
    private static IEnumerable<Warning> Gather(OutcomeFit[] outcomes) =>
        from outcome in outcomes
        from warning in outcome.Fit.Warnings.Distinct()
        group outcome.Outcome by warning into having
        select having.Count() == outcomes.Length ? having.Key : new Warning(
            having.Key.Code,
            $"For {Phrase.QuotedList(having)}: {having.Key.Wording}",
            having.Key.Place with { Column = having.Key.Place.Column ?? having.First() });

    private static IEnumerable<Warning> Untested(OutcomeFit[] outcomes)
    {
        string[] names = [.. outcomes.Where(outcome => outcome.PValue is null).Select(outcome => outcome.Outcome)];
        if (names.Length > 0)
        {
            yield return new Warning(
                "untested-outcomes",
                $"No interval could be made for {Phrase.QuotedList(names)}, so the joint test and the adjusted "
                + $"p-values say nothing about {(names.Length == 1 ? "it" : "them")}.",
                new Place { Column = names[0] });
        }
    }
}
