using Fspda.Numerics;
using Fspda.Uncertainty;

namespace Fspda.Studies.Effects;

/// <summary>Analyses the values of a column side by side, and keeps no more than a table's row of each.</summary>
internal sealed class EachStudy(string column, string[] values, Func<string, RunOptions, AnalysisResult> analyse)
{
    private readonly Lock gate = new();

    /// <summary>For each code, the warning of the earliest value that has one, and whether all have its text.</summary>
    private readonly Dictionary<string, (int Value, Warning Warning, bool IsAlike)> examples = [];

    private (int Value, FitOptions Options, string? Outcome, bool IsStaggered)? first;
    private int notices;
    private bool omitsAfter;

    public EachResult Run(RunOptions run)
    {
        // With few values, each has threads to spare. That the work will be long needs saying only once.
        RunOptions inner = run.Serial() with
        {
            Threads = Math.Max(1, run.Threads / values.Length),
            Notify = notice => (Interlocked.Increment(ref notices) == 1 ? run.Notify : null)?.Invoke(notice),
        };
        ValueEffect[] results = Workers.Map(values.Length, run, i => Analyse(i, inner));
        if (first is not (_, FitOptions options, var outcome, bool isStaggered))
        {
            throw NoneAnalysed(results[0]);
        }

        ValueEffect[] tested = Array.FindAll(results, one => one.Leading is not null);
        double[] adjusted = SeveralTests.BenjaminiHochberg(Array.ConvertAll(tested, one => one.Leading!.PValue));
        foreach ((ValueEffect one, double q) in tested.Zip(adjusted))
        {
            one.QValue = q;
        }

        return new EachResult
        {
            Column = column,
            Options = options,
            Outcome = outcome,
            IsStaggered = isStaggered,
            OmitsAfter = omitsAfter,
            Results = results,
            Warnings = [.. LeftOut(results), .. Gathered(results)],
        };
    }

    private ValueEffect Analyse(int i, RunOptions run)
    {
        AnalysisResult result;
        try
        {
            result = analyse(values[i], run);
        }
        catch (Exception refusal) when (refusal is PanelException or OptionException)
        {
            return new ValueEffect(values[i]) { Failure = (IDiagnostic)refusal };
        }

        (FitResult fit, Effect effect, LeadingTest? test) = result switch
        {
            FitResult one => (one, one.Effect, one.Inference.Leading),
            StaggeredResult study => (study.Units[0], study.Effect, study.Leading),
            _ => throw new InvalidOperationException("Each value's analysis must be a fit or a staggered study."),
        };

        // The effect after an end is not kept, so neither is what speaks against it alone.
        Warning[] warnings =
        [
            .. result.Warnings
                .Where(warning => !warning.Wording.StartsWith(FitStudy.AfterTheEnd, StringComparison.Ordinal))
                .DistinctBy(warning => warning.Code),
        ];
        lock (gate)
        {
            first = first?.Value < i ? first : (i, fit.Options, fit.Data.Outcome, result is StaggeredResult);
            omitsAfter |= result is FitResult { After: not null } or StaggeredResult { After: not null };
            Array.ForEach(warnings, warning => Keep(i, warning));
        }

        return new ValueEffect(values[i])
        {
            Effect = effect,
            Leading = test,
            WarningCodes = Array.ConvertAll(warnings, warning => warning.Code),
        };
    }

    private void Keep(int value, Warning warning)
    {
        (int earlier, Warning known, bool isAlike) = examples.GetValueOrDefault(warning.Code, (value, warning, true));
        isAlike &= known.Wording == warning.Wording;
        examples[warning.Code] = earlier < value ? (earlier, known, isAlike) : (value, warning, isAlike);
    }

    /// <summary>One warning for each code. Unless every value has the same, it says which have one.</summary>
    private IEnumerable<Warning> Gathered(ValueEffect[] results)
    {
        int analysed = results.Count(one => one.Failure is null);
        return
            from one in results
            from code in one.WarningCodes
            group one.Value by code into having
            let example = examples[having.Key]
            let others = having.Count() - 1
            let likewise = others == 0 ? "" : $" (and likewise {Phrase.Count(others)} more)"
            select example.IsAlike && others + 1 == analysed ? example.Warning : new Warning(
                having.Key,
                $"For {Phrase.Quote(having.First())}{likewise}: {example.Warning.Wording}",
                example.Warning.Place);
    }

    private Warning[] LeftOut(ValueEffect[] results) =>
        results.Where(one => one.Failure is not null).Select(one => one.Value).ToArray() is [_, ..] failed
            ?
            [
                new Warning(
                    "skipped-values",
                    $"Could not analyse {Phrase.QuotedList(failed, most: 5)}. The result lists the reasons.",
                    new Place { Column = column }),
            ]
            : [];

    private Exception NoneAnalysed(ValueEffect example)
    {
        string opening = $"no value of {Phrase.Quote(column)} can be analysed. For {Phrase.Quote(example.Value)}, ";
        return example.Failure is PanelException refusal
            ? new PanelException(refusal.Code, opening + refusal.Wording, refusal.Place, refusal)
            : (OptionException)example.Failure!;
    }
}
