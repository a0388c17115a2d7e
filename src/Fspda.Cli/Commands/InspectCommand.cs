using System.CommandLine;
using Fspda.Cli.Options;
using Fspda.Cli.Output;
using Fspda.Cli.Parsing;
using Fspda.IO;

namespace Fspda.Cli.Commands;

internal sealed class InspectCommand : FileCommand
{
    private readonly ReadingOptions reading;
    private readonly Option json;
    private readonly Option csv;
    private readonly Option quiet;
    private readonly RunningOptions running;

    public InspectCommand()
        : base("inspect", "Show how the file was read: format, layout, frequency, units and gaps.")
    {
        reading = Include(new ReadingOptions(this));
        var output = new OptionGroup("Output");
        json = output.Switch("--json", "Print everything as JSON instead of the summary.");
        csv = output.One("--csv", "FILE", "Write one row per unit as CSV. - is standard output.");
        quiet = output.Switch("--quiet", "Print no summary or warnings; only errors, and JSON if asked for.");
        Include(output);
        running = Include(new RunningOptions(hasSeed: false));
    }

    public override IReadOnlyList<string> Examples =>
    [
        "inspect sales.csv",
        "inspect gdp.xlsx --sheet Data --csv units.csv",
        "inspect states.dta --unit state --time year --outcome sales --json",
    ];

    public override Request Compose(Invocation call, Input input) =>
        new(input, Question.Inspect()) { Reading = reading.Read(call) };

    public override void Run(Invocation call)
    {
        Terminal terminal = call.Terminal;
        RunOptions run = running.Read(call);
        var destinations = new Destinations
        {
            Json = call.Has(json),
            Csv = call.Text(csv),
            Quiet = call.Has(quiet),
            Input = reading.Location(call),
            Rendering = terminal.Rendering,
        };
        destinations.Check();

        destinations.Deliver(Compose(call, reading.Input(call)).Run(run).Result, terminal);
    }
}
