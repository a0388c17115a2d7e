using Fspda.Estimators.Blends;
using Fspda.Estimators.Differences;
using Fspda.Estimators.Ensembles;
using Fspda.Estimators.Forward;
using Fspda.Estimators.Penalised;
using Fspda.Estimators.Ridges;
using Fspda.Estimators.Subsets;

namespace Fspda.Estimators;

/// <summary>Which options each method takes, their defaults, and the estimator behind it.</summary>
internal static class Methods
{
    private const Takes Sizes = Takes.Size | Takes.MaxSize;
    private const Takes Tuned = Takes.Criterion | Takes.Penalty | Takes.AllowRunaway | Takes.MaxSize;
    private const Takes Selection = Tuned | Takes.Size | Takes.NoIntercept;
    private const Takes Shrinkage = Tuned | Takes.Lambda | Takes.NoIntercept;

    /// <summary>The options that shape a model.</summary>
    [Flags]
    private enum Takes
    {
        None = 0,
        Criterion = 1,
        Size = 2,
        MaxSize = 4,
        Penalty = 8,
        Lambda = 16,
        NoIntercept = 32,
        AllowRunaway = 64,
    }

    /// <summary>Fills in the method's defaults, and refuses an option that it would ignore.</summary>
    public static FitOptions Resolve(FitOptions options)
    {
        Row row = Table(options.Method);
        options = options with { Calibrate = options.Calibrate || row.Calibrates };
        Refuse(options, ~row.Takes, $"--method {Phrase.Keyword(options.Method)}");
        if (options.Covariates.Count > 0 && row.Averages)
        {
            throw new OptionException(
                $"--covariates does not apply to --method {Phrase.Keyword(options.Method)}, which averages outcomes. "
                + "Leave one of them out.");
        }

        if (row.Calibrates && (options.Lag is not null || options.Variance != default))
        {
            throw new OptionException(
                $"{(options.Lag is null ? "--variance" : "--lag")} does not apply to --method "
                + $"{Phrase.Keyword(options.Method)}, which does not run the paper's test. Leave one of them out.");
        }

        if (options.Method == Method.ForwardDid)
        {
            // A mean needs something to average.
            OptionRules.AtLeast(options.Size, 1, "--size");
            OptionRules.AtLeast(options.MaxSize, 1, "--max-size");
        }

        if (options.Size is not null || options.Lambda is not null)
        {
            Refuse(options, Tuned, options.Size is null ? "a fixed --lambda" : "a fixed --size");
            return options;
        }

        if (!row.Takes.HasFlag(Takes.Criterion))
        {
            return options with { Intercept = options.Method != Method.SyntheticControl && options.Intercept };
        }

        Criterion criterion = options.Criterion ?? row.Criterion;
        if (criterion == Criterion.Mbic)
        {
            return options with { Criterion = criterion, Penalty = options.Penalty ?? row.Penalty };
        }

        Refuse(options, Takes.Penalty | Takes.AllowRunaway, $"--criterion {Phrase.Keyword(criterion)}");
        return options with { Criterion = criterion };
    }

    /// <summary>
    /// Whether a method rests on means of the controls' outcomes. It then takes no covariates, since a mean of series
    /// in different units of measure means nothing, and its intercept is not optional.
    /// </summary>
    public static bool Averages(Method method) => Table(method).Averages;

    /// <summary>The options that a comparison shares, less those that this method has no use for.</summary>
    public static FitOptions InComparison(FitOptions shared, Method method) => Table(method).Calibrates
        ? shared with { Method = method, Lag = null, Variance = default }
        : shared with { Method = method };

    /// <summary>The estimator for options that <see cref="Resolve"/> has returned.</summary>
    public static Estimator Create(FitOptions options) => Table(options.Method).Create(options);

    /// <summary>
    /// For a study that runs every method with its defaults: refuses whatever chooses or shapes a model.
    /// </summary>
    public static void RequireDefaults(FitOptions options, string study)
    {
        string? option = options.Method == default ? FirstGiven(options, ~Takes.None) : "--method";
        if (option is not null)
        {
            throw new OptionException(
                $"{option} does not apply to {study}, which runs every method with its defaults. "
                + "Leave it out, or use fit.");
        }
    }

    private static Row Table(Method method) => method switch
    {
        Method.Forward => new(Selection, options => new ForwardSelection(options)),
        Method.Ensemble => new(Selection, options => new Ensemble(options)),
        Method.BestSubset => new(Selection, options => new BestSubset(options), Criterion.Aicc),
        Method.Ols => new(Takes.NoIntercept, options => new LeastSquares(options.Intercept)),
        Method.Lasso => new(Shrinkage, options => new Lasso(options), Penalty: Lasso.DefaultPenalty),
        Method.PostLasso => new(Shrinkage, options => new PostLasso(options), Penalty: Lasso.DefaultPenalty),
        Method.AdaptiveLasso => new(Shrinkage, options => new AdaptiveLasso(options), Penalty: Lasso.DefaultPenalty),
        Method.SyntheticControl => new(Takes.NoIntercept, _ => new SyntheticControl()) { Averages = true },
        Method.Did => new(Takes.None, _ => new DifferenceInDifferences()) { Averages = true },
        Method.ForwardDid => new(Sizes, options => new ForwardDid(options)) { Averages = true },
        Method.SyntheticDid => new(Takes.None, _ => new SyntheticDid()) { Averages = true },
        Method.GlsRidge => new(Takes.None, _ => new GlsRidge()) { Averages = true },
        Method.Auto => new(Takes.None, options => new Blend(options)) { Averages = true, Calibrates = true },
        _ => throw new OptionException($"--method has no value {method}."),
    };

    private static void Refuse(FitOptions options, Takes refused, string setting)
    {
        if (FirstGiven(options, refused) is string option)
        {
            throw new OptionException($"{option} does not apply to {setting}. Leave one of them out.");
        }
    }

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
        ];
        Takes first = Array.Find(all, one => one.Given && among.HasFlag(one.Option)).Option;
        return first == Takes.None ? null : $"--{Phrase.Keyword(first)}";
    }

    /// <summary>A method's options, its estimator, and its defaults for the criterion and for H.</summary>
    private sealed record Row(
        Takes Takes, Func<FitOptions, Estimator> Create, Criterion Criterion = Criterion.Mbic, double Penalty = 1)
    {
        public bool Averages { get; init; }

        /// <summary>Whether the calibrated test is its only one.</summary>
        public bool Calibrates { get; init; }
    }
}
