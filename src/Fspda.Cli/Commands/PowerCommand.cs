using Fspda.Cli.Options;
using Fspda.Cli.Parsing;
using Fspda.IO;

namespace Fspda.Cli.Commands;

internal sealed class PowerCommand() : AnalysisCommand<ExperimentOptions>(
    "power",
    "Before an experiment: find the smallest detectable effect, and which unit to treat.",
    new ExperimentOptions(),
    Parts.Model)
{
    public override IReadOnlyList<string> Examples =>
    [
        "power history.csv --horizon 8",
        "power history.csv --horizon 4 8 12 --treated Lakeside Oakridge --power 0.9",
    ];

    protected override string Activity => "Candidates";

    protected override Question Ask(Invocation call) => Question.Power(Asked.Read(call));
}
