using System.CommandLine;
using Fspda.Cli.Parsing;

namespace Fspda.Cli.Options;

/// <summary>Who was treated when, where each unit has its own start.</summary>
internal sealed class StaggeredOptions : TreatmentOptions
{
    private readonly Option starts;

    public StaggeredOptions()
        : base(byName: false) =>
        starts = Several("--starts", "UNIT=PERIOD", "Each treated unit with its first treated period, in any layout.");

    public Intervention[] ReadAll(Invocation call) => (call.Has(starts), call.Has(Column)) switch
    {
        (true, false) => Array.ConvertAll(call.Texts(starts), pair => Named(pair).Until(call.Text(End))),
        (false, true) => [Read(call)],
        (true, true) => throw UsageErrors.Wrong("give either --treatment or --starts, not both."),
        _ => throw UsageErrors.Wrong(
            "give --treatment COL, the column that marks the treatment, or --starts UNIT=PERIOD for each unit."),
    };

    /// <summary>A unit's name may hold an equals sign, but no period does.</summary>
    private static Intervention Named(string pair) => pair.LastIndexOf('=') is > 0 and int at && at < pair.Length - 1
        ? new Intervention(pair[..at], pair[(at + 1)..])
        : throw UsageErrors.Wrong($"--starts takes UNIT=PERIOD, such as Ohio=2008, but found {Phrase.Quote(pair)}.");
}
