using Fspda.Cli.Options;
using Fspda.Cli.Parsing;
using Fspda.IO;

namespace Fspda.Cli.Commands;

internal sealed class PlanCommand() : AnalysisCommand<PlanOptions>(
    "plan",
    "Before an experiment: choose the units to treat and the length, and see what it would take to pay.",
    new PlanOptions(),
    Parts.Model | Parts.Search)
{
    public override IReadOnlyList<string> Examples =>
    [
        "plan history.csv --group-size 2 3 4 --horizon 14 28",
        "plan history.csv --horizon 14 --never-treat Upton --max-share 0.1 --cost-per-unit 7.5 --report plan.html",
    ];

    protected override string Activity => "Rehearsing";

    protected override Question Ask(Invocation call) => Question.Plan(Asked.Read(call));

    protected override string? OtherInput(Invocation call) => Asked.NeighboursFile(call);
}
