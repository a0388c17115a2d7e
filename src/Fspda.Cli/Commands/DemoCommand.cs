using System.Globalization;
using Fspda.Cli.Demo;
using Fspda.Cli.Output;
using Fspda.IO;
using Fspda.Reporting;

namespace Fspda.Cli;

internal static class DemoCommand
{
    public const string Folder = "fspda-demo";
    private const string DataFile = $"{Folder}/sales.csv";

    public static void Run(Call call)
    {
        Destinations asked = Destinations.Of(call) with { Inputs = [DataFile] };
        var demo = new DemoPanel();
        Save(demo.Csv, call.Terminal);
        asked.Check();

        var run = new RunOptions { Cancellation = call.Terminal.Interrupt };
        Study study = new Study("fit", DataFile).With("treated", DemoPanel.Treated).With("start", DemoPanel.Start);
        Input data = Input.FromPath(DataFile).ReadOnce();
        Response paper = study.Run(data, run, forReport: true);
        string report = asked.Report ?? $"{Folder}/report.html";
        string command = ShellWords.Command(
            ["fit", DataFile, "--treated", DemoPanel.Treated, "--start", DemoPanel.Start, "--report", report]);
        RenderOptions rendering = asked.Rendering with
        {
            AxisLabel = asked.Rendering.AxisLabel ?? "Weekly sales (made-up)",
            Command = call.Terminal.Client is null ? command : asked.Rendering.Command,
            InputName = DataFile,
            InputSha256 = paper.InputSha256,
            Placebos = paper.Placebos,
            Study = paper.Study,
        };
        (asked with { Report = report, Rendering = rendering }).Deliver(paper.Result, call.Terminal);
        if (asked.ShowsSummary)
        {
            Response blend = study.With("method", "auto").Run(data, run);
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
