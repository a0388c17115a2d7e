using static Fspda.Tuning.SelectionTuning;

namespace Fspda;

/// <summary>Each method's title, the options that it takes and their defaults, and the rules that read those.</summary>
internal static class MethodRules
{
    private const Takes Sizes = Takes.Size | Takes.MaxSize;
    private const Takes Tuned = Takes.Criterion | Takes.Penalty | Takes.AllowRunaway | Takes.MaxSize;
    private const Takes Selection = Tuned | Takes.Size | Takes.NoIntercept | Takes.Errors;
    private const Takes Shrinkage = Tuned | Takes.Lambda | Takes.NoIntercept;

    /// <summary>The options that shape a model.</summary>
    [Flags]
    internal enum Takes
    {
        None = 0,
        Criterion = 1,
        Size = 2,
        MaxSize = 4,
        Penalty = 8,
        Lambda = 16,
        NoIntercept = 32,
        AllowRunaway = 64,
        Errors = 128,
        Predictors = 1 << 16,
    }

    public static Row Of(Method method) => method switch
    {
        Method.Forward => new("Forward selection", Selection),
        Method.Ensemble => new("Ensemble", Selection & ~Takes.Errors) { Steadier = Method.Lasso },
        Method.BestSubset => new("Best subset", Selection) { Criterion = Criterion.Aicc },
        Method.Ols => new("Least squares", Takes.NoIntercept | Takes.Errors),
        Method.Lasso => Penalised("Lasso"),
        Method.PostLasso => Penalised("Post-Lasso", Takes.Errors),
        Method.AdaptiveLasso => Penalised("Adaptive Lasso"),
        Method.SyntheticControl =>
            Mean("Synthetic control", Takes.NoIntercept | Takes.Predictors) with { NeverHasIntercept = true },
        Method.Did => Mean("Difference in differences"),
        Method.ForwardDid => Mean("Forward DiD", Sizes) with { FewestControls = 1 },
        Method.SyntheticDid => Mean("Synthetic DiD"),
        Method.GlsRidge => Mean("GLS ridge"),
        Method.Auto => Mean("Auto blend") with { Calibrates = true },
        Method.Calendar => Mean("Calendar model") with { Calibrates = true },
        Method.CallawaySantanna => Mean("Callaway and Sant'Anna"),
        Method.Imputation => Mean("Imputation"),
        Method.L2Relaxation => new("L2-relaxation", Takes.Lambda),
        Method.Backward => new("Backward elimination", Selection) { Criterion = Criterion.Aicc },
        _ => throw new OptionException("invalid-option", $"{Mention.Of("method")} has no value {method}."),
    };

    /// <summary>Fills in the method's defaults, and refuses an option that it would ignore.</summary>
    public static FitOptions Resolve(FitOptions options)
    {
        Row row = Of(options.Method);
        options = options with { Calibrate = options.Calibrate || row.Calibrates };
        string method = Mention.Of("method", Phrase.Keyword(options.Method));
        Refuse(options, ~row.Takes, method);
        RolloutRules.Check(options);
        if (Untaken(options) is string untaken)
        {
            throw untaken == "holidays"
                ? new OptionException(
                    "conflicting-options",
                    $"{Mention.Of(untaken)} does not apply to {method}, which knows nothing of dates. Use "
                    + $"{Mention.Remedy("method", "auto")} or {Mention.Remedy("method", "calendar")}.")
                : Conflict(untaken, $"{method}, which averages outcomes");
        }

        if (options.OwnTermsOption is string own && RolloutRules.PooledOption(options) is string pooled)
        {
            throw Conflict(own, Mention.Of(pooled));
        }

        if (row.Calibrates && (options.Lag is not null || options.Variance != default))
        {
            throw Conflict(options.Lag is null ? "variance" : "lag", $"{method}, which does not run the paper's test");
        }

        OptionRules.AtLeast(options.Size, row.FewestControls, "size");
        OptionRules.AtLeast(options.MaxSize, row.FewestControls, "max-size");
        if (options.Size is not null || options.Lambda is not null)
        {
            Refuse(options, Tuned, $"a fixed {Mention.Of(options.Size is null ? "lambda" : "size")}");
            return options;
        }

        if (!row.Takes.HasFlag(Takes.Criterion))
        {
            return options with { Intercept = !row.NeverHasIntercept && options.Intercept };
        }

        Criterion criterion = options.Criterion ?? row.Criterion;
        if (criterion == Criterion.Mbic)
        {
            return options with { Criterion = criterion, Penalty = options.Penalty ?? row.Penalty };
        }

        Refuse(options, Takes.Penalty | Takes.AllowRunaway, Mention.Of("criterion", Phrase.Keyword(criterion)));
        return options with { Criterion = criterion };
    }

    /// <summary>The first option that adds predictors which the method cannot use.</summary>
    public static string? Untaken(FitOptions options) => Of(options.Method) switch
    {
        { Calibrates: true } => options.Covariates.Count > 0 ? "covariates" : null,
        _ when options.Holidays.Count > 0 => "holidays",
        Row row => row.Averages ? options.CovariateOption : null,
    };

    /// <summary>The options that a comparison shares, less those that this method has no use for.</summary>
    public static FitOptions InComparison(FitOptions shared, Method method) => Of(method).Calibrates
        ? shared with { Method = method, Lag = null, Variance = default }
        : shared with { Method = method, Holidays = [] };

    /// <summary>
    /// For a study that runs every method with its defaults: refuses whatever chooses or shapes a model.
    /// </summary>
    public static void RequireDefaults(FitOptions options, string study)
    {
        string? option = options.Method == default ? FirstGiven(options, ~Takes.None) : "method";
        if (option is not null)
        {
            throw new OptionException(
                "conflicting-options",
                $"{Mention.Of(option)} does not apply to {study}, which runs every method with its defaults. "
                + "Leave it out, or use fit.");
        }
    }

    private static Row Penalised(string title, Takes more = Takes.None) =>
        new(title, Shrinkage | more) { Penalty = LassoPenalty };

    private static Row Mean(string title, Takes takes = Takes.None) => new(title, takes) { Averages = true };

    private static void Refuse(FitOptions options, Takes refused, string setting)
    {
        if (FirstGiven(options, refused) is string option)
        {
            throw Conflict(option, setting);
        }
    }

    private static OptionException Conflict(string option, string setting) =>
        new("conflicting-options", $"{Mention.Of(option)} does not apply to {setting}. Leave one of them out.");

    private static string? FirstGiven(FitOptions options, Takes among)
    {
        (Takes Option, bool Given)[] all =
        [
            (Takes.Criterion, options.Criterion is not null),
            (Takes.Size, options.Size is not null),
            (Takes.MaxSize, options.MaxSize is not null),
            (Takes.Penalty, options.Penalty is not null),
            (Takes.Lambda, options.Lambda is not null),
            (Takes.NoIntercept, !options.Intercept),
            (Takes.AllowRunaway, options.AllowRunaway),
            (Takes.Errors, options.Errors != ErrorModel.Ols),
            (Takes.Predictors, options.Predictors.Count > 0),
        ];
        Takes first = Array.Find(all, one => one.Given && among.HasFlag(one.Option)).Option;
        return first == Takes.None ? null : Phrase.Keyword(first);
    }

    /// <summary>A method's name in tables and figures, and the options that shape its model.</summary>
    internal sealed record Row(string Title, Takes Takes)
    {
        public Criterion Criterion { get; init; } = Criterion.Mbic;

        /// <summary>The default for the modified BIC's H.</summary>
        public double Penalty { get; init; } = 1;

        /// <summary>
        /// Whether it rests on means of the controls' outcomes. It then takes no covariates, since a mean of series
        /// in different units of measure means nothing, and its intercept is not optional.
        /// </summary>
        public bool Averages { get; init; }

        /// <summary>
        /// Whether the calibrated test is its only one. Those methods have the calendar model, so they take holidays
        /// and own covariates, and need no control.
        /// </summary>
        public bool Calibrates { get; init; }

        public bool NeverHasIntercept { get; init; }

        /// <summary>The least size that may be asked for.</summary>
        public int FewestControls { get; init; }

        /// <summary>The method to advise when this one overfits.</summary>
        public Method Steadier { get; init; } = Method.Ensemble;
    }
}
