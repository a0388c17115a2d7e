namespace Fspda;

/// <summary>Which methods and options are only for many treated units with starts of their own.</summary>
internal static class RolloutRules
{
    /// <summary>The methods that can fit one treated series.</summary>
    public static Method[] ForOneSeries => Array.FindAll(Enum.GetValues<Method>(), method => !OnlyPools(method));

    public static bool OnlyPools(Method method) => method is Method.CallawaySantanna or Method.Imputation;

    /// <summary>Whether the method estimates all the treated units together.</summary>
    public static bool Pools(Method method) => method == Method.Auto || OnlyPools(method);

    /// <summary>Holidays and own covariates belong to one series, so with them each unit is fitted alone.</summary>
    public static bool Pools(FitOptions options) => Pools(options.Method) && options.OwnTermsOption is null;

    /// <summary>The first option given that only a method that pools can take.</summary>
    public static string? PooledOption(FitOptions options) =>
        options.Comparison is not null ? "comparison"
        : options.Adjust.Count > 0 ? "adjust"
        : options.Cluster is not null ? "cluster"
        : null;

    /// <summary>The first option given that a study of one series cannot take, as a message marks it.</summary>
    public static string? FirstGiven(FitOptions options) =>
        OnlyPools(options.Method) ? Mention.Of("method", Phrase.Keyword(options.Method))
        : PooledOption(options) is string option ? Mention.Of(option)
        : null;

    /// <summary>Refuses an option that the method would ignore.</summary>
    public static void Check(FitOptions options)
    {
        OptionRules.Defined(options.Comparison ?? default, "comparison");
        string method = Mention.Of("method", Phrase.Keyword(options.Method));
        if (!Pools(options.Method) && PooledOption(options) is string pooled)
        {
            throw new OptionException(
                "conflicting-options",
                $"{Mention.Of(pooled)} does not apply to {method}, which fits each unit alone. Use "
                + $"{Mention.Remedy("method", "auto")}, {Mention.Remedy("method", "callaway-santanna")} or "
                + $"{Mention.Remedy("method", "imputation")}.");
        }

        string? idle = options.Calibrate ? Mention.Of("calibrate")
            : options.Lag is not null ? Mention.Of("lag")
            : options.Variance != default ? Mention.Of("variance")
            : options.Missing == MissingValues.Interpolate ? Mention.Of("missing", "interpolate")
            : null;
        if (OnlyPools(options.Method) && idle is not null)
        {
            throw new OptionException(
                "conflicting-options",
                $"{idle} does not apply to {method}, which has its own test and reads only the values that are "
                + "there. Leave one of them out.");
        }
    }

    /// <summary>For a placebo study of a rollout, which shows no unit's own tests.</summary>
    public static void RefuseConformal(FitOptions options)
    {
        if (options.Conformal)
        {
            throw new OptionException(
                "conflicting-options",
                $"{Mention.Of("conformal")} tests one treated series, and this is a rollout. Leave it out.");
        }
    }

    /// <summary>For a study of one treated series.</summary>
    public static void Refuse(FitOptions? options)
    {
        if (options is not null && FirstGiven(options) is string option)
        {
            throw new OptionException(
                "conflicting-options",
                $"{option} is for many treated units, with one start or several. Use fspda staggered, or leave it "
                + "out.");
        }
    }
}
