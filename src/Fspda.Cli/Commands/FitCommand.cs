using Fspda.Cli.Options;
using Fspda.Cli.Parsing;
using Fspda.IO;

namespace Fspda.Cli.Commands;

internal sealed class FitCommand() : AnalysisCommand<TreatmentOptions>(
    "fit",
    "Choose controls, predict the counterfactual, and estimate and test the effect.",
    new TreatmentOptions(),
    Parts.All | Parts.Spend,
    takesOutcomes: true)
{
    public override IReadOnlyList<string> Examples =>
    [
        "fit sales.csv --treated Lakeside --start 2019Q3",
        "fit sales.csv --treated Lakeside --start 2019Q3 --method auto",
        "fit sales.csv --treated Lakeside --start 2019Q3 --transform log --report report.html",
        "fit states.dta --unit state --time year --outcome sales --treatment policy --json",
        "fit shops.csv --unit shop --time week --outcome sales visits --treatment promo",
        "fit gdp.xlsx --treated Japan --start 2011 --exclude China \"Korea, Rep.\"",
    ];

    /// <summary>Only a calibrated fit reports progress.</summary>
    protected override string Activity => "Calibrating";

    protected override Question Ask(Invocation call) => Outcomes(call) is { Length: > 1 } outcomes
        ? Question.FitOutcomes(Asked.Read(call), outcomes)
        : Question.Fit(Asked.Read(call));
}
