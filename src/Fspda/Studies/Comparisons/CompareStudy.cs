using Fspda.Designs;
using Fspda.Estimators;
using Fspda.Numerics;
using Fspda.Studies.Effects;
using Fspda.Uncertainty;

namespace Fspda.Studies.Comparisons;

/// <summary>
/// Every method on one design. Only the backtest, which never sees the post-period, marks one as the best.
/// </summary>
internal static class CompareStudy
{
    /// <summary>A backtest extrapolates from fewer rows, and so loses more digits than the fit.</summary>
    private const double BacktestRounding = 100;

    /// <summary>Of one method's work. Those that would cost far more are skipped.</summary>
    private const double MostCounted = 2e9;

    private static readonly string Remedy =
        $"Name fewer candidates with {Mention.Remedy("controls")} to include it.";

    /// <summary>Checks the options that all the methods will share.</summary>
    public static FitOptions Check(FitOptions? given)
    {
        FitOptions options = OptionRules.Check(given);
        MethodRules.RequireDefaults(options, "compare");
        return options;
    }

    public static CompareResult Run(Design design, FitOptions shared, RunOptions run)
    {
        Method[] all = RolloutRules.ForOneSeries;
        RunOptions silent = run.Silent();
        var backtest = new Backtest(design);
        double work = all.Sum(method => Work(design, MethodRules.InComparison(shared, method), backtest));
        LongRun.Announce(work, "Comparing the methods", design, run);
        List<ComparedMethod> fitted = [];
        List<SkippedMethod> skipped = [];
        foreach (Method method in all)
        {
            if (Obstacle(design, MethodRules.InComparison(shared, method), silent) is string reason)
            {
                skipped.Add(new SkippedMethod { Method = method, Reason = reason });
            }
            else
            {
                FitOptions options = MethodRules.Resolve(MethodRules.InComparison(shared, method));
                fitted.Add(Compare(design, options, backtest, silent));
            }

            run.Progress?.Report((fitted.Count + skipped.Count) / (all.Length + 1.0));
        }

        FitResult forward = fitted.First(one => one.Fit.Method == Method.Forward).Fit;
        FitAtSize[] bySize = CompareBySize.Of(design, forward.Model.Controls.Count, silent);
        run.Progress?.Report(1);
        return new CompareResult
        {
            Methods = fitted,
            Best = Best(fitted),
            Skipped = skipped,
            BacktestOrigins = Array.ConvertAll(backtest.Origins, row => design.Periods[row]),
            FitBySize = bySize,
            Warnings = [.. Warnings(fitted, backtest.Origins.Length > 0, design.Step)],
        };
    }

    /// <summary>A method that calibrates itself does so again at each origin of the backtest.</summary>
    private static double Work(Design design, FitOptions options, Backtest backtest) =>
        MethodRules.Of(options.Method).Calibrates
            ? (1 + backtest.Origins.Length) * LongRun.OfFit(design, options with { Calibrate = true })
            : Math.Min(MostCounted, 2 * LongRun.OfFit(design, options));

    private static ComparedMethod Compare(Design design, FitOptions options, Backtest backtest, RunOptions run)
    {
        Estimate estimate = FitStudy.Fit(design, options, run);
        double? error = backtest.Rmspe(Methods.Create(options), run);
        bool isExact = estimate.PreRmspe <= estimate.Rounding;
        return new ComparedMethod
        {
            Fit = FitStudy.Describe(design, estimate, options, run),
            BacktestRmspe = error,
            IsExact = isExact,
            IsIdentity = isExact && error <= BacktestRounding * estimate.Rounding,
        };
    }

    /// <summary>Where the controls hold an identity, the other methods only compete to come near it.</summary>
    private static Method? Best(List<ComparedMethod> fitted) => fitted.Exists(one => one.IsIdentity)
        ? null
        : fitted.Where(one => !one.IsExact && one.BacktestRmspe is not null)
            .MinBy(one => one.BacktestRmspe)?.Fit.Method;

    private static string? Obstacle(Design design, FitOptions options, RunOptions run)
    {
        if (MethodRules.Untaken(options) is string covariates)
        {
            return $"It averages outcomes, and takes no covariates. Leave out {Mention.Of(covariates)} to include "
                + "it.";
        }

        Estimator estimator = Methods.Create(MethodRules.Resolve(options));
        try
        {
            estimator.Check(design.Split.Pre, design.Controls.Offered);
        }
        catch (PanelException refusal)
        {
            // The first sentence is the reason. The advice after it names options that only a single fit takes.
            string reason = refusal.Wording.Split(". ")[0];
            return $"{char.ToUpperInvariant(reason[0])}{reason[1..]}. {Remedy}";
        }

        var task = new FitTask(design.Target, design.Split.PreRows, design.Controls.AllColumns());
        return estimator.ObstacleToComparing(design.Controls, task, run) is string why ? $"{why} {Remedy}" : null;
    }

    /// <summary>Those that every fit has, in full; a list of the others; and which methods have no backtest.</summary>
    private static IEnumerable<Warning> Warnings(List<ComparedMethod> fitted, bool backtested, string step)
    {
        Warning[] common = [.. fitted[0].Fit.Warnings.Where(w => fitted.All(one => one.Fit.Warnings.Contains(w)))];

        // A broken control is a fault of the data, though each method feels it in its own way.
        IEnumerable<Warning> breaks = fitted.SelectMany(one => one.Fit.Warnings)
            .Where(warning => warning.Code == "control-break")
            .OrderByDescending(warning => warning.Remedies[0].Values.Count)
            .Take(1);
        foreach (Warning warning in common.Union(breaks))
        {
            yield return warning;
        }

        string[] own =
        [
            .. fitted
                .SelectMany(one => one.Fit.Warnings.Except(common), (one, warning) => (warning.Code, Name: Name(one)))
                .GroupBy(found => found.Code, found => found.Name)
                .Select(code => $"{code.Key} ({string.Join(", ", code.Distinct())})"),
        ];
        if (own.Length > 0)
        {
            yield return new Warning(
                "method-warnings",
                $"Some methods have warnings of their own: {Phrase.List(own)}. Use fit with {Mention.Remedy("method")} "
                + "to read them.");
        }

        string[] untested = [.. fitted.Where(one => one.BacktestRmspe is null).Select(Name)];
        if (untested.Length > 0)
        {
            yield return new Warning(
                "no-backtest",
                backtested
                    ? $"{Phrase.List(untested)} cannot be fitted on the fewer {step}s of the backtest, and so cannot "
                        + $"be marked as the best. Name fewer candidates with {Mention.Remedy("controls")}, or add "
                        + "earlier data."
                    : "The pre-period is too short for a backtest. Add earlier data if there is any.");
        }
    }

    private static string Name(ComparedMethod one) => Phrase.Keyword(one.Fit.Method);
}
