using Fspda.Estimators;

namespace Fspda.Studies.Simulation;

/// <summary>A method in a study.</summary>
internal sealed record Contender(string Name, FitOptions Options, Estimator Estimator)
{
    public static Contender Of(FitOptions options)
    {
        FitOptions resolved = OptionRules.Resolve(options);
        return new Contender(Phrase.Keyword(options.Method), resolved, Methods.Create(resolved));
    }
}
