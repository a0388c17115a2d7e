using System.CommandLine;
using Fspda.Cli.Parsing;
using Fspda.IO;

namespace Fspda.Cli.Options;

/// <summary>The experiments among which to search.</summary>
internal sealed class PlanOptions : OptionGroup
{
    private readonly Option horizon;
    private readonly Option groupSize;
    private readonly Option include;
    private readonly Option neverTreat;
    private readonly Option maxShare;
    private readonly Option neighbours;
    private readonly Option costPerUnit;
    private readonly Option power;

    public PlanOptions()
        : base("Experiment")
    {
        horizon = Several("--horizon", "N", "The numbers of treated periods to consider.");
        groupSize = Several("--group-size", "N", "The numbers of treated units; by default the smallest three.");
        include = Several("--include", "UNIT", "Treat these units in every plan.");
        neverTreat = Several("--never-treat", "UNIT", "Keep these units as controls.");
        maxShare = One("--max-share", "X", "The most of the total outcome that may be treated, such as 0.1.");
        neighbours = One("--neighbours", "FILE", "Pairs of units. A treated unit's neighbours are not its controls.");
        costPerUnit = One("--cost-per-unit", "X", "What an extra unit of the outcome costs, to work out the spend.");
        power = One("--power", "X", ExperimentOptions.PowerHelp);
    }

    public string? NeighboursFile(Invocation call) => call.Text(neighbours);

    public PlanSearch Read(Invocation call)
    {
        var search = new PlanSearch
        {
            Horizons = ExperimentOptions.Horizons(call, horizon),
            GroupSizes = call.Wholes(groupSize) ?? [],
            Include = call.Texts(include),
            NeverTreat = call.Texts(neverTreat),
            MaxShare = call.Number(maxShare),
            Neighbours = NeighboursFile(call) is string path ? NeighbourReader.Read(Input.FromPath(path)) : [],
            CostPerUnit = call.Number(costPerUnit),
        };
        return search with { Power = call.Number(power) ?? search.Power };
    }
}
