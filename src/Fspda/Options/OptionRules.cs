namespace Fspda;

/// <summary>The ranges that options must lie in, whatever the data.</summary>
internal static class OptionRules
{
    /// <summary>Checks the options, and returns them with the method's defaults filled in.</summary>
    public static FitOptions Resolve(FitOptions? given) => MethodRules.Resolve(Check(given));

    /// <summary>Checks all that does not depend on the method. The lists returned are the caller's no longer.</summary>
    public static FitOptions Check(FitOptions? given)
    {
        FitOptions options = given ?? new FitOptions();
        AtLeast(options.Anticipation, 0, "anticipation");
        AtLeast(options.Size, 0, "size");
        AtLeast(options.MaxSize, 0, "max-size");
        AtLeast(options.MaxPlacebos, 1, "max-placebos");
        AtLeast(options.Lag, 0, "lag");
        Positive(options.Penalty, "penalty");
        Positive(options.Lambda, "lambda");
        Share(options.Level, "level", "0.95");
        Defined(options.Method, "method");
        Defined(options.Criterion ?? default, "criterion");
        Defined(options.Errors, "errors");
        Defined(options.Transform, "transform");
        Defined(options.Missing, "missing");
        Defined(options.Variance, "variance");
        Defined(options.Scale ?? default, "scale");
        if (options.Holidays.Any(own => own is not { Before: >= 0 and <= 366, After: >= 0 and <= 366 }))
        {
            throw new OptionException(
                "invalid-option",
                $"each of {Mention.Of("holidays")} must have from 0 to 366 days before and after it.");
        }

        if (options.Scale == Scale.Log && options.Transform is not (Transform.None or Transform.Diff))
        {
            throw new OptionException(
                "conflicting-options",
                $"{Mention.Of("transform", Phrase.Keyword(options.Transform))} is for amounts, but "
                + $"{Mention.Of("scale", "log")} says that the outcome is a logarithm already. Use "
                + $"{Mention.Remedy("transform", "diff")} or {Mention.Remedy("transform", "none")}.");
        }

        if (options is { Scale: Scale.Log, Denominator: not null })
        {
            throw new OptionException(
                "conflicting-options",
                $"{Mention.Of("denominator")} divides amounts, but {Mention.Of("scale", "log")} says that the outcome "
                + $"is a logarithm. For the ratio's logarithm, give {Mention.Of("transform", "log")} instead.");
        }

        ExperimentRules.Check(options);
        return options with
        {
            Controls = options.Controls is null ? null : [.. options.Controls],
            Exclude = [.. options.Exclude],
            Adjust = [.. options.Adjust],
            Groups = [.. options.Groups],
            Covariates = [.. options.Covariates],
            OwnCovariates = [.. options.OwnCovariates],
            Holidays = [.. options.Holidays],
            Predictors = [.. options.Predictors],
        };
    }

    public static RunOptions Resolve(RunOptions? given)
    {
        RunOptions run = given ?? new RunOptions();
        AtLeast(run.Threads, 1, "threads");
        return run;
    }

    public static void AtLeast(int? value, int least, string option)
    {
        if (value < least)
        {
            throw new OptionException(
                "invalid-option",
                $"{Mention.Of(option)} must be at least {least}, but is {Phrase.Number(value.Value)}.");
        }
    }

    public static void Share(double value, string option, string example)
    {
        if (value is not (> 0 and < 1))
        {
            throw new OptionException(
                "invalid-option",
                $"{Mention.Of(option)} must lie between 0 and 1, such as {example}, but is {Phrase.Number(value)}.");
        }
    }

    public static void Defined<T>(T value, string option)
        where T : struct, Enum
    {
        if (!Enum.IsDefined(value))
        {
            throw new OptionException(
                "invalid-option", $"{Mention.Of(option)} has no value {value}.");
        }
    }

    public static void Positive(double? value, string option)
    {
        if (value is double number && !(number > 0 && double.IsFinite(number)))
        {
            throw new OptionException(
                "invalid-option", $"{Mention.Of(option)} must be a number above 0, but is {Phrase.Number(number)}.");
        }
    }
}
