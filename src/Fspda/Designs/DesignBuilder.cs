namespace Fspda.Designs;

/// <summary>From a panel and a question to a <see cref="Design"/>, or to an error that says what to change.</summary>
internal static class DesignBuilder
{
    /// <summary>Enough for an intercept, one control and two residual degrees of freedom.</summary>
    public const int FewestPrePeriods = 4;

    public static Design Build(Panel panel, Intervention intervention, FitOptions options)
    {
        ArgumentNullException.ThrowIfNull(panel);
        ArgumentNullException.ThrowIfNull(intervention);
        panel = Zeros.Fill(panel, options);
        return ExperimentDesign.Build(panel, Assignment.Of(panel, intervention, options), options);
    }

    /// <summary>With no treated unit the target is empty, and the design serves only for its candidates.</summary>
    public static Design Build(Panel panel, Assignment assignment, FitOptions options) =>
        Build(new Extract(panel, assignment, options), assignment, options);

    public static Design Build(Extract extract, Assignment assignment, FitOptions options)
    {
        (Panel panel, Window window) = (extract.Panel, extract.Through(assignment.End));
        assignment.ThrowIfRefused(extract.Whole);
        List<Warning> warnings = [.. extract.Warnings, .. assignment.Warnings];
        List<Source> sources = Source.Candidates(panel, assignment, options);
        if (options.Missing == MissingValues.Error)
        {
            GapRules.Refuse([.. assignment.Units.Select(unit => Source.Outcome(panel, unit)), .. sources], window);
        }

        window = GapRules.Trim(window, assignment.Units, warnings);
        int used = Transforms.PeriodsUsed(options.Transform);
        Split split = Divide(window, extract, assignment.Start, options);
        string[] treated = assignment.Names(panel);
        var ratio = GroupRatio.Of(window, assignment.Units, split.Pre + used, options);
        double[]? weights = UnitWeights.Of(window, split.Pre + used, assignment, options.Weights) ?? ratio?.Weights;
        double[] levels = new TreatedSeries(window, split.Pre + used, split.Start + used, options.Missing)
            .Mean(assignment.Units, weights, ratio, warnings);
        double[] target = new double[Math.Max(0, levels.Length - used)];
        var mean = new Source(string.Join(" + ", treated), assignment.Units.FirstOrDefault(), levels);
        Transforms.Apply(options.Transform, levels, target, mean, treated: true, window);

        Source past = mean with { Values = levels[..Math.Min(levels.Length, split.Pre + used)] };
        sources = Lookalikes.Mark(sources, window, past, options, warnings);
        var pool = new CandidatePool(sources, window, split.Pre + used, options, warnings);
        RequireControls(pool, options);
        if (options.OwnCovariates.Count > 0)
        {
            pool.Add(new OwnCovariates(window, split.Pre + used, options), assignment.Units, warnings);
        }

        var isNeverNegative = new Lazy<bool>(() => options.Scale != Scale.Log && !assignment.Units
            .Concat(Enumerable.Range(0, pool.Units).Select(pool.Unit))
            .Any(unit => HasNegative(window.Series(unit)[..(split.Pre + used)])));
        pool.Describe(
            Dating.Of(window, split, options, warnings), options.Transform == Transform.None ? isNeverNegative : null);

        var periods = new Period[split.End];
        for (int row = 0; row < periods.Length; row++)
        {
            periods[row] = window[row + used];
        }

        return new Design
        {
            Treated = treated,
            Target = target,
            Levels = levels,
            Units = assignment.Units,
            Window = window,
            Candidates = pool,
            Periods = periods,
            Split = split,
            Outcome = panel.Outcome,
            Numerator = extract.Numerator,
            Denominators = ratio?.Denominators[^split.Post..],
            Warnings = warnings,
            IsNeverNegative = isNeverNegative,
            Weights = weights,
            End = assignment.End is int end ? extract.Whole.Periods[end] : null,
            After = window.Last == extract.Through(assignment.End).Last
                ? After(extract, assignment, options, warnings)
                : null,
        };
    }

    /// <summary>The periods after the end as a design of their own, which leaves the treated periods out.</summary>
    private static Design? After(Extract extract, Assignment assignment, FitOptions options, List<Warning> warnings)
    {
        int done = extract.Through(assignment.End).Length;
        if (!assignment.Units.Any(unit => extract.Window.Series(unit)[done..].ContainsAnyExcept(double.NaN)))
        {
            return null;
        }

        int? next = assignment.End + 1;
        int lasted = extract.Index(next) - extract.Index(assignment.Start) ?? 0;
        try
        {
            return Build(
                extract,
                assignment with { Start = next, End = null },
                options with { Anticipation = options.Anticipation + lasted });
        }
        catch (PanelException refusal) when (refusal.Code == "no-post-period")
        {
            // The series of one of a group ends with the treatment.
            return null;
        }
        catch (PanelException refusal) when (options.Missing != MissingValues.Error)
        {
            warnings.Add(new Warning(
                "no-after-effect", $"The effect after the end cannot be given: {refusal.Wording}", refusal.Place));
            return null;
        }
    }

    private static Split Divide(Window window, Extract extract, int? given, FitOptions options)
    {
        string step = PeriodSteps.Name(window.Panel.Periods);
        Place? place = given is null ? null : new() { Period = $"{extract.Whole.Periods[given.Value]}" };
        int? start = extract.Index(given);
        if (start > window.Last)
        {
            throw new PanelException(
                "no-post-period",
                $"the start, {place?.Period}, comes after the last {step} analysed, "
                + $"{window[window.Length - 1]}, so there is no effect to measure. Check {Mention.Of("start")}, "
                + $"{Mention.Of("to")} and where the treated series ends.",
                place);
        }

        int used = Transforms.PeriodsUsed(options.Transform);
        int end = window.Length - used;
        int startRow = start - window.First - used ?? end;
        long pre = (long)startRow - options.Anticipation;
        if (pre < FewestPrePeriods)
        {
            string before = start is null ? "of history" : $"before the start, {place?.Period}";
            string lost = used + options.Anticipation > 0
                ? $" once the transform and {Mention.Of("anticipation")} have taken theirs"
                : "";
            bool isEarly = start is not null && options is { From: null, Anticipation: 0 };
            throw new PanelException(
                "too-few-periods",
                $"a fit needs at least {FewestPrePeriods} {step}s {before}, but has {Math.Max(0, pre)}{lost}. The "
                + $"{step}s analysed begin in {window[0]}: check the start and {Mention.Of("from")}, or add earlier "
                + "data.",
                isEarly && place is not null ? place with { Option = "start" } : place);
        }

        return new Split((int)pre, startRow, end);
    }

    private static bool HasNegative(ReadOnlySpan<double> series)
    {
        foreach (double value in series)
        {
            if (value < 0)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>
    /// The calendar model needs none, but controls that were all lost to gaps were meant to be there.
    /// </summary>
    private static void RequireControls(CandidatePool pool, FitOptions options)
    {
        if (pool.Matrix.Columns > 0 || (MethodRules.Of(options.Method).Calibrates && pool.Dropped.Count == 0))
        {
            return;
        }

        throw new PanelException(
            "no-controls",
            pool.Dropped is [SkippedUnit first, ..]
                ? $"every control has a gap, such as {Phrase.Quote(first.Unit)}, with {first.Wording}. {pool.Advice}"
                : "no unit is left to be a control. Add untreated units to the file, or loosen "
                    + $"{Mention.Of("controls")} and {Mention.Of("exclude")}. With no control, only "
                    + $"{Mention.Remedy("method", "auto")} and {Mention.Remedy("method", "calendar")} can run: they "
                    + "forecast the series from its own past.",
            pool.FirstGap);
    }
}
