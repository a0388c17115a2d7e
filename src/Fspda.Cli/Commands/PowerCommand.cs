using Fspda.Cli.Options;
using Fspda.Cli.Parsing;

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

    protected override Analysis Prepare(Invocation call)
    {
        Experiment experiment = Question.Read(call);
        return new Analysis(null, (panel, options, run) => Pda.Power(panel, experiment, options, run));
    }
}
