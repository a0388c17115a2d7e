using Fspda.Designs;

namespace Fspda.Studies.Simulation;

/// <summary>From options to a study and its settings, or to an error before any work is done.</summary>
internal static class SimulationPlan
{
    /// <summary>Each thread holds one panel, so this bounds the memory at 1.6 GB a thread.</summary>
    private const long MostCells = 200_000_000;

    private const int MostReplications = 10_000_000;

    public static (Study Study, SimulationOptions Options) Resolve(SimulationOptions given)
    {
        CheckRanges(given);
        bool fromPaper = given.Design is SimulationDesign.Table1 or SimulationDesign.Sparse or SimulationDesign.Dense;
        Method[] usual = fromPaper ? [Method.Forward, Method.Lasso] : [Method.Forward];
        SimulationOptions options = given with
        {
            Methods = given.Methods is { Count: > 0 } methods ? [.. methods.Distinct()] : usual,
            Intercept = given.Intercept ?? !fromPaper,
        };
        Study study = options.Design switch
        {
            SimulationDesign.Table1 => new Table1Study(options),
            SimulationDesign.Sparse => new SparseStudy(options),
            SimulationDesign.Dense => new DenseStudy(options),
            SimulationDesign.Calibration => new CalibrationStudy(options),
            SimulationDesign.Staggered => new StaggeredCoverageStudy(options),
            _ => new DetectionStudy(options),
        };
        if (options.Design is not (SimulationDesign.Staggered or SimulationDesign.Power)
            && study.Contenders.FirstOrDefault(one => one.Options.Calibrate) is Contender blend)
        {
            throw new OptionException(
                "conflicting-options",
                $"{Mention.Of("design", Phrase.Keyword(options.Design))} studies tests that "
                + $"{Mention.Of("method", blend.Name)} does not run. Use {Mention.Remedy("design", "power")} or "
                + $"{Mention.Remedy("design", "staggered")}, or another method.");
        }

        if (!study.TakesLoadings && (options.Loadings is not null || options.PrintedLoadings))
        {
            throw new OptionException(
                "conflicting-options",
                $"{Mention.Of("loadings")} and {Mention.Of("printed-loadings")} do not apply to "
                + $"{Mention.Of("design", Phrase.Keyword(options.Design))}.");
        }

        return (study, options);
    }

    /// <summary>
    /// The study's settings with the user's sizes put in. Where T2 equals T1 in the design, it follows T1.
    /// </summary>
    public static Setting[] Settings(Study study, SimulationOptions options)
    {
        IEnumerable<Setting> settings =
            from setting in study.Settings
            from pre in options.PrePeriods is { Count: > 0 } ? options.PrePeriods : [setting.Pre]
            from controls in options.Controls is { Count: > 0 } ? options.Controls : [setting.Controls]
            select setting with
            {
                Pre = pre,
                Post = options.PostPeriods ?? (setting.Post == setting.Pre ? pre : setting.Post),
                Controls = controls,
                Autocorrelation = options.Autocorrelation ?? setting.Autocorrelation,
                Signals = Math.Min(setting.Signals, Math.Min(controls, pre - 2)),
            };
        return settings.All(
            setting => Cells(setting) <= MostCells) ? [.. settings.Distinct()] : throw new OptionException(
            "too-large",
            $"a study may have up to {Phrase.Count(MostCells)} cells in a panel. Use fewer periods or controls.");

        double Cells(Setting setting) =>
            ((double)setting.Pre + setting.Post) * ((double)setting.Controls + study.TreatedUnits);
    }

    public static void Check(Setting[] settings, Contender[] contenders, IReadOnlyList<double[]> loadings, int units)
    {
        if (loadings.Count < units
            || !loadings.All(row => row.Length == FactorModel.FactorCount && row.All(double.IsFinite)))
        {
            throw new PanelException(
                "bad-loadings",
                $"the loadings need {FactorModel.FactorCount} numbers in each row, and a row for each of {units} "
                + $"units, the treated first; there are {loadings.Count} rows. Correct them, or lower "
                + $"{Mention.Remedy("controls")}.",
                new Place { Option = "loadings" });
        }

        foreach (Setting setting in settings)
        {
            Array.ForEach(contenders, contender => contender.Estimator.Check(setting.Pre, setting.Controls));
        }
    }

    private static void CheckRanges(SimulationOptions options)
    {
        OptionRules.Defined(options.Design, "design");
        OptionRules.AtLeast(options.Replications, 1, "replications");
        OptionRules.AtLeast(
            options.PrePeriods?.Min(pre => (int?)pre), DesignBuilder.FewestPrePeriods + 1, "pre-periods");
        OptionRules.AtLeast(options.PostPeriods, 1, "post-periods");
        OptionRules.AtLeast(options.Controls?.Min(count => (int?)count), 1, "controls");
        if (options.Autocorrelation is double rho && !(Math.Abs(rho) < 1))
        {
            throw new OptionException(
                "invalid-option",
                $"{Mention.Of("autocorrelation")} must lie between -1 and 1, but is {Phrase.Number(rho)}.");
        }

        if (options.Loadings is not null && options.PrintedLoadings)
        {
            throw new OptionException(
                "conflicting-options",
                $"{Mention.Of("loadings")} and {Mention.Of("printed-loadings")} both set the loadings. Leave one out.");
        }

        if (options.Replications > MostReplications)
        {
            throw new OptionException(
                "invalid-option", $"{Mention.Of("replications")} may be at most {Phrase.Count(MostReplications)}.");
        }
    }
}
