using System.CommandLine;
using Fspda.Cli.Parsing;

namespace Fspda.Cli.Options;

/// <summary>Who was treated when.</summary>
internal class TreatmentOptions : OptionGroup
{
    private readonly Option? treated;
    private readonly Option? start;

    public TreatmentOptions(bool byName = true)
        : base("Treatment")
    {
        treated = byName ? Several("--treated", "UNIT", "The treated unit. Several are analysed as their mean.") : null;
        start = byName ? One("--start", "PERIOD", "The first treated period.") : null;
        End = One("--end", "PERIOD", "The last treated period. The effect after it is given separately.");
        Column = One(
            "--treatment",
            "COL",
            "A long file's column that marks the treatment: 0/1 or true/false, or each unit's first treated period.");
    }

    protected Option End { get; }

    protected Option Column { get; }

    public Intervention Read(Invocation call) => Begun(call).Until(call.Text(End));

    private Intervention Begun(Invocation call) => (call.Text(Column), call.Has(treated), call.Text(start)) switch
    {
        (string name, false, null) => Intervention.FromColumn(name),
        (null, true, string period) => new Intervention(call.Texts(treated), period),
        (string, _, _) => throw UsageErrors.Wrong("give either --treatment, or --treated with --start, not both."),
        (null, true, null) => throw UsageErrors.Wrong("--treated needs --start PERIOD, the first treated period."),
        _ => throw UsageErrors.Wrong(
            "say who was treated and when: --treated UNIT and --start PERIOD, or --treatment COL for a long file."),
    };
}
