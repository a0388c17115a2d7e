using Fspda.Estimators.Forward;

namespace Fspda.Estimators;

/// <summary>Which options each method takes, their defaults, and the estimator behind it.</summary>
internal static class Methods
{
    /// <summary>Fills in the method's defaults, and refuses an option that it would ignore.</summary>
    public static FitOptions Resolve(FitOptions options)
    {
        Refuse(options.Lambda is not null, "--lambda", $"--method {Phrase.Keyword(options.Method)}");
        if (options.Size is not null)
        {
            Refuse(options.Criterion is not null, "--criterion", "a fixed --size");
            Refuse(options.MaxSize is not null, "--max-size", "a fixed --size");
            Refuse(options.Penalty is not null, "--penalty", "a fixed --size");
            Refuse(options.AllowRunaway, "--allow-runaway", "a fixed --size");
            return options;
        }

        Criterion criterion = options.Criterion ?? Criterion.Mbic;
        if (criterion == Criterion.Mbic)
        {
            return options with { Criterion = criterion, Penalty = options.Penalty ?? 1 };
        }

        Refuse(options.Penalty is not null, "--penalty", $"--criterion {Phrase.Keyword(criterion)}");
        Refuse(options.AllowRunaway, "--allow-runaway", $"--criterion {Phrase.Keyword(criterion)}");
        return options;
    }

    /// <summary>The estimator for options that <see cref="Resolve"/> has returned.</summary>
    public static Estimator Create(FitOptions options) => options.Method switch
    {
        Method.Forward => new ForwardSelection(options),
        _ => throw new OptionException($"there is no method {Phrase.Keyword(options.Method)}."),
    };

    private static void Refuse(bool given, string option, string setting)
    {
        if (given)
        {
            throw new OptionException($"{option} does not apply to {setting}. Leave one of them out.");
        }
    }
}
