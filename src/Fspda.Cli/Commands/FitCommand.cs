using Fspda.Cli.Options;
using Fspda.Cli.Parsing;
using Fspda.Designs;
using Fspda.Reporting;
using Fspda.Studies;

namespace Fspda.Cli.Commands;

internal sealed class FitCommand() : AnalysisCommand<TreatmentOptions>(
    "fit", "Choose controls, predict the counterfactual, and estimate and test the effect.", new TreatmentOptions())
{
    public override IReadOnlyList<string> Examples =>
    [
        "fit sales.csv --treated Lakeside --start 2019Q3",
        "fit sales.csv --treated Lakeside --start 2019Q3 --method auto",
        "fit sales.csv --treated Lakeside --start 2019Q3 --transform log --report report.html",
        "fit states.dta --unit state --time year --outcome sales --treatment policy --json",
        "fit gdp.xlsx --treated Japan --start 2011 --exclude China \"Korea, Rep.\"",
    ];

    /// <summary>Only a calibrated fit reports progress.</summary>
    protected override string Activity => "Calibrating";

    protected override Analysis Prepare(Invocation call)
    {
        Intervention intervention = Question.Read(call);
        return new Analysis(intervention.Column, (panel, options, run) => Pda.Fit(panel, intervention, options, run));
    }

    /// <summary>The placebo checks if they are little work, and otherwise the command for them.</summary>
    protected override RenderOptions ForReport(
        RenderOptions rendering, Invocation call, Panel panel, FitOptions options, RunOptions run)
    {
        FitOptions resolved = OptionRules.Resolve(options);
        Design design = DesignBuilder.Build(panel, Question.Read(call), resolved);
        if (PlaceboWork.Of(design, resolved) <= PlaceboWork.Brief)
        {
            return rendering with { Placebos = PlaceboStudy.Run(design, resolved, OptionRules.Resolve(run)) };
        }

        IEnumerable<string> words = ShellWords.Without(call.Words, Outputs.Options).Skip(1);
        return rendering with
        {
            PlaceboCommand = ShellWords.Command(["placebo", .. words, "--report", "placebo.html"]),
        };
    }
}
