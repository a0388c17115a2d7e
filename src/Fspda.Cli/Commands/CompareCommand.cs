using Fspda.Cli.Options;
using Fspda.Cli.Parsing;
using Fspda.IO;

namespace Fspda.Cli.Commands;

internal sealed class CompareCommand() : AnalysisCommand<TreatmentOptions>(
    "compare",
    "Put every method side by side, with a backtest inside the pre-period.",
    new TreatmentOptions(),
    Parts.Start)
{
    public override IReadOnlyList<string> Examples =>
    [
        "compare sales.csv --treated Lakeside --start 2019Q3",
        "compare sales.csv --treated Lakeside --start 2019Q3 --latex methods.tex --report methods.html",
    ];

    protected override string Activity => "Methods";

    protected override Question Ask(Invocation call) => Question.Compare(Asked.Read(call));
}
