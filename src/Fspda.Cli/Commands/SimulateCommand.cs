using Fspda.Cli.Options;
using Fspda.Cli.Output;
using Fspda.Cli.Parsing;

namespace Fspda.Cli.Commands;

internal sealed class SimulateCommand : Verb
{
    private readonly StudyOptions study;
    private readonly OutputOptions outputs;
    private readonly RunningOptions running;

    public SimulateCommand()
        : base("simulate", "Run a Monte Carlo study on made-up panels, such as the paper's Table 1.")
    {
        study = Include(new StudyOptions());
        outputs = Include(new OutputOptions());
        running = Include(new RunningOptions());
    }

    public override IReadOnlyList<string> Examples =>
    [
        "simulate --replications 2000 --latex table1.tex",
        "simulate --design calibration --pre-periods 30 --post-periods 8 --controls 40",
        "simulate --design sparse --method forward adaptive-lasso --replications 200",
    ];

    public override void Run(Invocation call)
    {
        Destinations destinations = outputs.Read(call) with { Input = study.LoadingsFile(call) };
        destinations.Check();
        SimulationOptions options = study.Read(call, running.Seed(call));
        SimulationResult result = ProgressBar.Around(
            "Replications", call.Terminal, destinations.Quiet, running.Read(call), run => Pda.Simulate(options, run));
        destinations.Deliver(result, call.Terminal);
    }
}
