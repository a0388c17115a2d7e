using System.Globalization;
using Fspda.Cli.Demo;
using Fspda.Cli.Options;
using Fspda.Cli.Output;
using Fspda.Cli.Parsing;
using Fspda.IO;
using Fspda.Reporting;

namespace Fspda.Cli.Commands;

internal sealed class DemoCommand : Verb
{
    private const string Folder = "fspda-demo";
    private const string DataFile = $"{Folder}/sales.csv";

    private readonly OutputOptions outputs;

    public DemoCommand()
        : base("demo", $"Write a made-up panel with a known effect to ./{Folder}/, and analyse it.") =>
        outputs = Include(new OutputOptions());

    public override IReadOnlyList<string> Examples => ["demo", "demo --figures figures --figure-format png"];

    public override void Run(Invocation call)
    {
        Destinations asked = outputs.Read(call) with { Input = DataFile };
        var demo = new DemoPanel();
        Save(demo.Csv, call.Terminal);
        asked.Check();

        var run = new RunOptions { Cancellation = call.Terminal.Interrupt };
        var scheme = new Intervention(DemoPanel.Treated, DemoPanel.Start);
        var request = new Request(Input.FromPath(DataFile), Question.Fit(scheme));
        Response paper = (request with { ForReport = true }).Run(run);
        string report = asked.Report ?? $"{Folder}/report.html";
        string command = ShellWords.Command(
            ["fit", DataFile, "--treated", DemoPanel.Treated, "--start", DemoPanel.Start, "--report", report]);
        RenderOptions rendering = asked.Rendering with
        {
            AxisLabel = asked.Rendering.AxisLabel ?? "Weekly sales (made-up)",
            Command = command,
            InputName = DataFile,
            InputSha256 = paper.InputSha256,
            Placebos = paper.Placebos,
        };
        (asked with { Report = report, Rendering = rendering }).Deliver(paper.Result, call.Terminal);
        if (asked.ShowsSummary)
        {
            Response blend = (request with { Options = new() { Method = Method.Auto } }).Run(run);
            call.Terminal.Output.Write(Epilogue(demo, paper, blend, report, command));
        }
    }

    /// <summary>
    /// Someone may have pasted their own numbers into an earlier demo's file, so a different one is kept.
    /// </summary>
    private static void Save(byte[] csv, Terminal terminal)
    {
        if (File.Exists(DataFile) && !File.ReadAllBytes(DataFile).AsSpan().SequenceEqual(csv))
        {
            throw new PanelException(
                "cannot-write",
                $"{DataFile} exists and is not the demo's panel. Move it away, or run the demo in another folder.");
        }

        var files = new OutputFiles(inputs: [], Folder);
        files.Add("report", DataFile, csv);
        files.Write(terminal);
    }

    private static string Epilogue(DemoPanel demo, Response paper, Response blend, string report, string command) =>
        string.Create(
            CultureInfo.InvariantCulture,
            $"""

            These sales are made up, so the answer is known: a loyalty scheme lifted
            {DemoPanel.Treated}'s sales.
              True effect     {demo.TrueEffect:+#,0;-#,0} a week ({DemoPanel.Lift:+0.0%;-0.0%})
              Estimate        {Estimate(paper)}
              --method auto   {Estimate(blend)}

            The estimate above is by the paper's method, the default: use it to follow the
            paper, or for a few controls that you can name. Use --method auto to decide
            whether there was an effect: on real data its interval is usually narrower.

            The data is in {DataFile}.
            Open {SafeText.Line(report)} in a browser for the report.
            This command does the same analysis:
              {SafeText.Line(command)}

            """);

    private static string Estimate(Response response)
    {
        var fit = (FitResult)response.Result;
        Amounts effect = fit.Effect.Absolute;
        return string.Create(
            CultureInfo.InvariantCulture,
            $"{fit.Effect.Average:+#,0;-#,0} a week ({fit.Effect.Relative:+0.0%;-0.0%}), "
            + $"{fit.Options.Level:0%} interval {effect.AverageLower:#,0} to {effect.AverageUpper:#,0}");
    }
}
