using Fspda.Designs;
using Fspda.Numerics;
using Fspda.Studies.Placebos;

namespace Fspda.Studies.Rollouts;

/// <summary>Every method on one rollout. Only a backtest, which never sees a treated cell, marks the best.</summary>
internal static class RolloutComparison
{
    private static readonly Method[] Order =
    [
        Method.Auto, Method.CallawaySantanna, Method.Imputation,
        .. RolloutRules.ForOneSeries.Where(method => method != Method.Auto),
    ];

    public static StaggeredCompareResult Run(
        Panel panel, IEnumerable<Intervention> starts, FitOptions shared, RunOptions run)
    {
        panel = Zeros.Fill(panel, shared);
        Intervention[] interventions = [.. starts];
        FitOptions common = shared with { Method = Method.Auto };
        var madeUp = new MadeUpRollouts(panel, Assignment.OfEachUnit(panel, interventions, shared, true), common);
        int earlier = Math.Max(1, madeUp.UsualPast / 3);
        Attempt[] attempts = Workers.Map(Order.Length, run, i => Try(Order[i], run.Serial() with { Notify = null }));
        Attempt[] ran = Array.FindAll(attempts, one => one.Result is not null);
        if (ran.Length == 0)
        {
            throw attempts[0].Refusal!;
        }

        // A method that keeps only the easy units must not win by that, nor shrink the others' test to a few.
        int most = ran.Max(one => one.Backtest?.Count ?? 0);
        Attempt[] tested = Array.FindAll(ran, one => 2 * one.Backtest?.Count > most);
        string[] units =
            [.. (tested.FirstOrDefault()?.Backtest ?? []).Keys.Where(u => tested.All(t => t.Backtest!.ContainsKey(u)))];
        StaggeredMethod[] methods = Array.ConvertAll(ran, one => new StaggeredMethod(
            one.Result!,
            units.Length > 0 && tested.Contains(one)
                ? Vectors.RootMeanSquare(Array.ConvertAll(units, unit => one.Backtest![unit]))
                : null));
        return new StaggeredCompareResult
        {
            Methods = methods,
            Best = methods.Where(one => one.BacktestRmspe is not null)
                .MinBy(one => one.BacktestRmspe)?.Result.Options.Method,
            Skipped =
            [
                .. Order.Zip(attempts).Where(one => one.Second.Result is null)
                    .Select(one => new SkippedMethod { Method = one.First, Reason = one.Second.Reason }),
            ],
            BacktestPeriods = earlier,
            Warnings = [.. Warnings(methods)],
        };

        Attempt Try(Method method, RunOptions serial)
        {
            try
            {
                FitOptions options = MethodRules.Resolve(For(method, shared));
                bool pools = RolloutRules.Pools(options);
                if (!pools && UnitByUnit.Work(madeUp.Design, options) > PlaceboWork.Brief / 4)
                {
                    return new() { Reason = "It fits each unit alone, which would be slow." };
                }

                Assignment[] real = Assignment.OfEachUnit(panel, interventions, options, pools);
                return new()
                {
                    Result = StaggeredStudy.Run(panel, real, options, serial),
                    Backtest = madeUp.InTime(earlier, options, serial)?.Units,
                };
            }
            catch (PanelException refusal)
            {
                return new() { Refusal = refusal, Reason = Reason(refusal.Wording) };
            }
            catch (OptionException refusal)
            {
                return new() { Refusal = refusal, Reason = Reason(refusal.Wording) };
            }
        }
    }

    /// <summary>The shared options, less those that only set a test which this method does not have.</summary>
    private static FitOptions For(Method method, FitOptions shared) => RolloutRules.Pools(method)
        ? shared with { Method = method, Lag = null, Variance = default, Calibrate = false }
        : shared with
        {
            Method = method,
            Comparison = shared.Comparison == Comparison.Never ? null : shared.Comparison,
        };

    /// <summary>The sentence that says why, without the advice after it.</summary>
    private static string Reason(string refusal)
    {
        string reason = refusal.Replace("no unit can be analysed. ", "", StringComparison.Ordinal).Split(". ")[0];
        return $"{char.ToUpperInvariant(reason[0])}{reason[1..].TrimEnd('.')}.";
    }

    /// <summary>Those that every method has, in full, and a list of the others.</summary>
    private static IEnumerable<Warning> Warnings(StaggeredMethod[] methods)
    {
        StaggeredResult[] results = Array.ConvertAll(methods, one => one.Result);
        Warning[] common = [.. results[0].Warnings.Where(one => results.All(other => other.Warnings.Contains(one)))];
        string[] own =
        [
            .. from result in results
               from warning in result.Warnings.Except(common)
               group Phrase.Keyword(result.Options.Method) by warning.Code into kind
               select $"{kind.Key} ({Phrase.List(kind.Distinct(), most: 3)})",
        ];
        return own.Length == 0 ? common : common.Append(new Warning(
            "method-warnings",
            $"Some methods have warnings of their own: {Phrase.List(own)}. Use staggered with "
            + $"{Mention.Remedy("method")} to read them."));
    }

    private sealed class Attempt
    {
        public StaggeredResult? Result { get; init; }

        public Dictionary<string, double>? Backtest { get; init; }

        public Exception? Refusal { get; init; }

        public string Reason { get; init; } = "";
    }
}
