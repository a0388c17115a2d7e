using System.CommandLine;
using Fspda.Cli.Parsing;

namespace Fspda.Cli.Options;

/// <summary>The tests and their level.</summary>
internal sealed class InferenceOptions : OptionGroup
{
    private readonly Option level;
    private readonly Option calibrate;
    private readonly Option? variance;
    private readonly Option? lag;
    private readonly Option? conformal;
    private readonly Option? spend;
    private readonly Option? maxPlacebos;

    public InferenceOptions(Parts parts)
        : base("Inference")
    {
        level = One("--level", "X", "The coverage of intervals; by default 0.95.");
        calibrate = Switch(
            "--calibrate", "Set the interval by the method's errors on the controls. The method auto always does.");
        if (parts.HasFlag(Parts.Start))
        {
            variance =
                Choice("--variance", typeof(Variance), "The variance in the paper's test; by default prewhitened.");
            lag = One("--lag", "N", "That variance's lag; by default it is chosen.");
        }

        if (parts.HasFlag(Parts.Conformal))
        {
            conformal = Switch("--conformal", "Add the conformal test, and its interval for a constant effect.");
        }

        if (parts.HasFlag(Parts.Spend))
        {
            spend = One("--spend", "X", "What the treatment cost, for the return on it and the cost of an extra unit.");
        }

        if (parts.HasFlag(Parts.Placebos))
        {
            maxPlacebos = One("--max-placebos", "N", "Take a random sample of N controls as treated, and not all.");
        }
    }

    public FitOptions Apply(FitOptions options, Invocation call) => options with
    {
        Level = call.Number(level) ?? options.Level,
        Calibrate = call.Has(calibrate),
        Variance = call.Choice<Variance>(variance) ?? options.Variance,
        Lag = call.Whole(lag),
        Conformal = call.Has(conformal),
        Spend = call.Number(spend),
        MaxPlacebos = call.Whole(maxPlacebos),
    };
}
