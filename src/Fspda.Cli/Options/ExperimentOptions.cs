using System.CommandLine;
using Fspda.Cli.Parsing;

namespace Fspda.Cli.Options;

/// <summary>The experiment that is being planned.</summary>
internal sealed class ExperimentOptions : OptionGroup
{
    public const string PowerHelp = "The chance with which an effect must be found; by default 0.8.";

    private readonly Option horizon;
    private readonly Option treated;
    private readonly Option power;

    public ExperimentOptions()
        : base("Experiment")
    {
        horizon = Several("--horizon", "N", "The number of treated periods. With several, the first ranks the units.");
        treated = Several("--treated", "UNIT", "The unit or group to treat. Without it, every unit is ranked.");
        power = One("--power", "X", PowerHelp);
    }

    public static int[] Horizons(Invocation call, Option horizon) =>
        call.Wholes(horizon)
        ?? throw UsageErrors.Wrong("give --horizon N, the number of periods that the experiment would last.");

    public Experiment Read(Invocation call)
    {
        var experiment = new Experiment
        {
            Horizons = Horizons(call, horizon),
            Treated = call.Texts(treated),
        };
        return experiment with { Power = call.Number(power) ?? experiment.Power };
    }
}
