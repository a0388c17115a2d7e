using System.Globalization;
using System.Security.Cryptography;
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
        byte[] csv = demo.ToCsv();
        Save(csv);
        asked.Check();

        var run = new RunOptions { Cancellation = call.Terminal.Interrupt };
        Panel panel = PanelReader.Read(DataFile);
        var scheme = new Intervention(DemoPanel.Treated, DemoPanel.Start);
        PlaceboResult checks = Pda.Placebo(panel, scheme, run: run);
        string report = asked.Report ?? $"{Folder}/report.html";
        string command = ShellWords.Command(
            ["fit", DataFile, "--treated", DemoPanel.Treated, "--start", DemoPanel.Start, "--report", report]);
        RenderOptions rendering = asked.Rendering with
        {
            AxisLabel = asked.Rendering.AxisLabel ?? "Weekly sales (made-up)",
            Command = command,
            InputName = DataFile,
            InputSha256 = Convert.ToHexStringLower(SHA256.HashData(csv)),
            Placebos = checks,
        };
        (asked with { Report = report, Rendering = rendering }).Deliver(checks.Fit, call.Terminal);
        if (asked.ShowsSummary)
        {
            FitResult blend = Pda.Fit(panel, scheme, new FitOptions { Method = Method.Auto }, run);
            call.Terminal.Output.Write(Epilogue(demo, checks.Fit, blend, report, command));
        }
    }

    /// <summary>
    /// Someone may have pasted their own numbers into an earlier demo's file, so a different one is kept.
    /// </summary>
    private static void Save(byte[] csv)
    {
        if (File.Exists(DataFile) && !File.ReadAllBytes(DataFile).AsSpan().SequenceEqual(csv))
        {
            throw new PanelException(
                $"{DataFile} exists and is not the demo's panel. Move it away, or run the demo in another folder.");
        }

        var files = new OutputFiles(input: null, Folder);
        files.Add("the demo", DataFile, csv);
        files.Write();
    }

    private static string Epilogue(DemoPanel demo, FitResult paper, FitResult blend, string report, string command) =>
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
            Open {TerminalText.Safe(report)} in a browser for the report.
            This command does the same analysis:
              {TerminalText.Safe(command)}

            """);

    private static string Estimate(FitResult fit)
    {
        LeadingInterval? interval = LeadingInterval.Of(fit);
        return string.Create(
            CultureInfo.InvariantCulture,
            $"{fit.Effect.Average:+#,0;-#,0} a week ({fit.Effect.Relative:+0.0%;-0.0%}), "
            + $"{Digits.Rate(fit.Options.Level)} interval {interval?.Lower:#,0} to {interval?.Upper:#,0}");
    }
}
