using System.CommandLine;
using System.Text;
using Fspda.Cli.Inspecting;
using Fspda.Cli.Options;
using Fspda.Cli.Output;
using Fspda.Cli.Parsing;
using Fspda.IO;
using Fspda.Reporting;

namespace Fspda.Cli.Commands;

internal sealed class InspectCommand : Verb
{
    private readonly ReadingOptions reading;
    private readonly Option json;
    private readonly Option csv;
    private readonly Option quiet;
    private readonly Option threads;

    public InspectCommand()
        : base("inspect", "Show how the file was read: format, layout, frequency, units and gaps.")
    {
        reading = Include(new ReadingOptions(this));
        var output = new OptionGroup("Output");
        json = output.Switch("--json", "Print everything as JSON instead of the summary.");
        csv = output.One("--csv", "FILE", "Write one row per unit as CSV; - is standard output.");
        quiet = output.Switch("--quiet", "Print no summary or warnings; only errors, and JSON if asked for.");
        Include(output);
        var running = new OptionGroup("Running");
        threads = running.One("--threads", "N", "The most threads to use; by default all.");
        Include(running);
    }

    public override IReadOnlyList<string> Examples =>
    [
        "inspect sales.csv",
        "inspect gdp.xlsx --sheet Data --csv units.csv",
        "inspect states.dta --unit state --time year --outcome sales --json",
    ];

    public override void Run(Invocation call)
    {
        Terminal terminal = call.Terminal;
        RunOptions run = OptionRules.Resolve(new RunOptions
        {
            Threads = call.Whole(threads) ?? Environment.ProcessorCount,
            Cancellation = terminal.Interrupt,
        });
        InputFile input = reading.File(call);
        var destinations = new Destinations
        {
            Json = call.Has(json),
            Csv = call.Text(csv),
            Quiet = call.Has(quiet),
            Input = input.Location,
            Rendering = new RenderOptions { TerminalWidth = terminal.Width, Color = terminal.Color },
        };
        destinations.Check();

        var decisions = new Reading(input.Name, reading.Read(call, run, []));
        using Stream? piped = input.IsStandardInput ? terminal.OpenInput() : null;
        Panel panel = piped is null ? PanelReader.Read(decisions) : PanelReader.Read(piped, decisions);
        Deliver(new Inspection(panel, decisions), destinations, terminal);
    }

    private static void Deliver(Inspection inspection, Destinations destinations, Terminal terminal)
    {
        var files = new OutputFiles(destinations.Input, newFolder: null);
        if (destinations.Csv is string path and not "-")
        {
            files.Add("--csv", path, Encoding.UTF8.GetBytes(InspectionData.Csv(inspection)));
        }

        string printed = destinations switch
        {
            { Json: true } => InspectionData.Json(inspection),
            { Csv: "-" } => InspectionData.Csv(inspection),
            { Quiet: false } => TerminalPage.Write(InspectionSummary.Of(inspection), destinations.Rendering),
            _ => "",
        };
        terminal.Interrupt.ThrowIfCancellationRequested();
        files.Write();
        terminal.Output.Write(printed);
        if (!destinations.Quiet)
        {
            foreach (Warning warning in inspection.Panel.Warnings)
            {
                terminal.Tell("warning", $"{warning.Message} [{warning.Code}]");
            }

            files.Announce(terminal);
        }
    }
}
