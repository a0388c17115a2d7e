using Fspda.Cli.Options;
using Fspda.Cli.Parsing;
using Fspda.IO;

namespace Fspda.Cli.Commands;

internal sealed class StaggeredCommand() : AnalysisCommand<StaggeredOptions>(
    "staggered",
    "Estimate the effects of several treated units, each with its own start, and their average.",
    new StaggeredOptions(),
    Parts.Model | Parts.Start)
{
    public override IReadOnlyList<string> Examples =>
    [
        "staggered laws.csv --unit state --time year --outcome rate --treatment law",
        "staggered laws.csv --unit state --time year --outcome rate --treatment law --report report.html",
        "staggered sales.csv --starts Lakeside=2019Q3 Oakridge=2020Q1",
    ];

    protected override string Activity => "Units";

    protected override Question Ask(Invocation call) => Question.Staggered(Asked.ReadAll(call));
}
