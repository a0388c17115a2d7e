using System.CommandLine;
using Fspda.Cli.Parsing;

namespace Fspda.Cli.Options;

/// <summary>The method and its tuning.</summary>
internal sealed class ModelOptions : OptionGroup
{
    private readonly Option method;
    private readonly Option criterion;
    private readonly Option size;
    private readonly Option maxSize;
    private readonly Option penalty;
    private readonly Option lambda;
    private readonly Option noIntercept;
    private readonly Option allowRunaway;
    private readonly Option errors;
    private readonly Method usual;

    public ModelOptions(Parts parts)
        : base("Model")
    {
        usual = parts.HasFlag(Parts.Search) ? Method.Auto : Method.Forward;
        method = Choice(
            "--method",
            typeof(Method),
            "How to build the counterfactual; by default "
            + (usual == Method.Auto ? "auto." : "forward, the paper's. For a sharper answer, use auto."));
        criterion = Choice(
            "--criterion",
            typeof(Criterion),
            "What sets the size; by default mbic, or aicc for best-subset and backward.");
        size = One("--size", "R", "Choose exactly R controls.");
        maxSize = One("--max-size", "R", "Choose at most R controls.");
        penalty = One("--penalty", "H", "The constant in mbic; by default 1, or 2 for the Lasso.");
        lambda = One("--lambda", "X", "A fixed Lasso penalty, on glmnet's scale; or l2-relaxation's tau.");
        noIntercept = Switch("--no-intercept", "Fit without a constant term.");
        allowRunaway = Switch("--allow-runaway", "Follow mbic even past half as many controls as pre-periods.");
        errors = Choice(
            "--errors", typeof(ErrorModel), "With ar1, fit the chosen controls by GLS with autocorrelated errors.");
    }

    public FitOptions Apply(FitOptions options, Invocation call) => options with
    {
        Method = call.Choice<Method>(method) ?? usual,
        Criterion = call.Choice<Criterion>(criterion),
        Size = call.Whole(size),
        MaxSize = call.Whole(maxSize),
        Penalty = call.Number(penalty),
        Lambda = call.Number(lambda),
        Intercept = !call.Has(noIntercept),
        AllowRunaway = call.Has(allowRunaway),
        Errors = call.Choice<ErrorModel>(errors) ?? options.Errors,
    };
}
