using System.CommandLine;
using Fspda.Cli.Options;
using Fspda.Cli.Output;
using Fspda.Cli.Parsing;
using Fspda.IO;
using Fspda.Reporting;

namespace Fspda.Cli.Commands;

/// <summary>A command that reads a panel, analyses it, and writes the result.</summary>
/// <typeparam name="TQuestion">The options that say what is asked: who was treated, or who might be.</typeparam>
internal abstract class AnalysisCommand<TQuestion> : FileCommand
    where TQuestion : OptionGroup
{
    private readonly SampleOptions sample;
    private readonly ModelOptions? model;
    private readonly InferenceOptions inference;
    private readonly ReadingOptions reading;
    private readonly OutputOptions outputs;
    private readonly RunningOptions running;

    protected AnalysisCommand(
        string name, string job, TQuestion question, Parts parts = Parts.All, bool takesOutcomes = false)
        : base(name, job)
    {
        Asked = Include(question);
        sample = Include(new SampleOptions(parts));
        model = parts.HasFlag(Parts.Model) ? Include(new ModelOptions(parts)) : null;
        inference = Include(new InferenceOptions(parts));
        reading = Include(new ReadingOptions(this, takesOutcomes));
        outputs = Include(new OutputOptions());
        running = Include(new RunningOptions());
    }

    protected TQuestion Asked { get; }

    /// <summary>What the progress bar says.</summary>
    protected abstract string Activity { get; }

    public override void Run(Invocation call)
    {
        // Every fault of usage shows before the file is opened.
        Request request = Compose(call, reading.Input(call));
        RunOptions run = running.Read(call);
        Destinations destinations =
            outputs.Read(call) with { Input = reading.Location(call), OtherInput = OtherInput(call) };
        destinations.Check();

        run = run with { Notify = destinations.Quiet ? null : call.Terminal.Warn };
        Response response = ProgressBar.Around(Activity, call.Terminal, destinations.Quiet, run, request.Run);
        (destinations with { Rendering = Rendering(call, request, response) }).Deliver(response.Result, call.Terminal);
    }

    public override Request Compose(Invocation call, Input input) => new(input, Ask(call))
    {
        Options = ReadFitOptions(call),
        Reading = reading.Read(call),
        ForReport = outputs.Read(call).Report is not null,
    };

    public override RenderOptions Rendering(Invocation call, Request request, Response response) =>
        outputs.Read(call).Rendering with
        {
            InputName = request.Input.Name,
            InputSha256 = response.InputSha256,
            Placebos = response.Placebos,
            PlaceboCommand = Sibling("placebo", call, [], ["--spend"], ("report", ["placebo.html"])),
            FitCommand = Sibling("fit", call, Asked.Options, ["--to", "--method", "--exclude", "--threads"]),
        };

    protected abstract Question Ask(Invocation call);

    /// <summary>A second file that is read, which no output may replace either.</summary>
    protected virtual string? OtherInput(Invocation call) => null;

    protected string[] Outcomes(Invocation call) => reading.Outcomes(call);

    /// <summary>Another command with this one's file and options, less its outputs and some more.</summary>
    private string Sibling(
        string name,
        Invocation call,
        IEnumerable<Option> dropped,
        string[] droppedNames,
        params (string, string[])[] added)
    {
        (string Name, string[] Values)[] given =
        [
            .. from option in Options.Except([.. outputs.Options, .. dropped])
               where call.Has(option) && !droppedNames.Contains(option.Name)
               select (option.Name[2..], call.Texts(option)),
            .. added,
        ];
        IEnumerable<string> words = given.Select(option => ShellWords.Flag(option.Name, option.Values));
        return call.Terminal.Client?.Call(name, given)
            ?? string.Join(' ', words.Prepend(ShellWords.Command([name, reading.Path(call)])));
    }

    private FitOptions ReadFitOptions(Invocation call)
    {
        var options = new FitOptions();
        options = inference.Apply(sample.Apply(options with { Seed = running.Seed(call) ?? options.Seed }, call), call);
        return model?.Apply(options, call) ?? options;
    }
}
