using Fspda.Cli.Options;
using Fspda.Cli.Output;
using Fspda.Cli.Parsing;
using Fspda.Reporting;

namespace Fspda.Cli.Commands;

/// <summary>A command that reads a panel, analyses it, and writes the result.</summary>
/// <typeparam name="TQuestion">The options that say what is asked: who was treated, or who might be.</typeparam>
internal abstract class AnalysisCommand<TQuestion> : Verb
    where TQuestion : OptionGroup
{
    private readonly SampleOptions sample;
    private readonly ModelOptions? model;
    private readonly InferenceOptions inference;
    private readonly ReadingOptions reading;
    private readonly RunningOptions running;

    protected AnalysisCommand(string name, string job, TQuestion question, Parts parts = Parts.All)
        : base(name, job)
    {
        Question = Include(question);
        sample = Include(new SampleOptions(parts));
        model = parts.HasFlag(Parts.Model) ? Include(new ModelOptions()) : null;
        inference = Include(new InferenceOptions(parts));
        reading = Include(new ReadingOptions(this));
        Outputs = Include(new OutputOptions());
        running = Include(new RunningOptions());
    }

    protected TQuestion Question { get; }

    protected OutputOptions Outputs { get; }

    /// <summary>What the progress bar says.</summary>
    protected abstract string Activity { get; }

    public override void Run(Invocation call)
    {
        // Every fault of usage shows before the file is opened.
        Analysis analysis = Prepare(call);
        FitOptions options = ReadFitOptions(call);
        RunOptions run = running.Read(call);
        InputFile input = reading.File(call);
        Destinations destinations = Outputs.Read(call) with { Input = input.Location };
        destinations.Check();

        string[] variables = analysis.Column is null
            ? [.. options.Covariates]
            : [analysis.Column, .. options.Covariates];
        (Panel panel, string? checksum) =
            input.Read(reading.Read(call, run, variables), destinations.Report is not null);
        AnalysisResult result = ProgressBar.Around(
            Activity, call.Terminal, destinations.Quiet, run, watched => analysis.Run(panel, options, watched));

        RenderOptions rendering = destinations.Rendering with { InputName = input.Name, InputSha256 = checksum };
        if (destinations.Report is not null)
        {
            rendering = ForReport(rendering, call, panel, options, run);
        }

        (destinations with { Rendering = rendering }).Deliver(result, call.Terminal);
    }

    protected abstract Analysis Prepare(Invocation call);

    /// <summary>Adds whatever the report holds beyond the result.</summary>
    protected virtual RenderOptions ForReport(
        RenderOptions rendering, Invocation call, Panel panel, FitOptions options, RunOptions run) => rendering;

    private FitOptions ReadFitOptions(Invocation call)
    {
        var options = new FitOptions();
        options = inference.Apply(sample.Apply(options with { Seed = running.Seed(call) ?? options.Seed }, call), call);
        options = model?.Apply(options, call) ?? options;
        _ = OptionRules.Resolve(options);
        return options;
    }
}

/// <summary>What a command does with the panel, and the treatment column that it needs read, if any.</summary>
internal sealed record Analysis(string? Column, Func<Panel, FitOptions, RunOptions, AnalysisResult> Run);
