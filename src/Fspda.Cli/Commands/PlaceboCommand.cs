using Fspda.Cli.Options;
using Fspda.Cli.Parsing;
using Fspda.IO;

namespace Fspda.Cli.Commands;

internal sealed class PlaceboCommand() : AnalysisCommand<TreatmentOptions>(
    "placebo",
    "Run the same analysis on untreated units, on earlier dates, and without each chosen control.",
    new TreatmentOptions(),
    Parts.All | Parts.Placebos)
{
    public override IReadOnlyList<string> Examples =>
    [
        "placebo sales.csv --treated Lakeside --start 2019Q3",
        "placebo sales.csv --treated Lakeside --start 2019Q3 --method ensemble --figures figures",
    ];

    protected override string Activity => "Placebos";

    protected override Question Ask(Invocation call) => Question.Placebo(Asked.Read(call));
}
