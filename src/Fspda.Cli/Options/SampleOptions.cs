using System.CommandLine;
using Fspda.Cli.Parsing;

namespace Fspda.Cli.Options;

/// <summary>Which controls and periods to use, and how to prepare them.</summary>
internal sealed class SampleOptions : OptionGroup
{
    private readonly Option? controls;
    private readonly Option exclude;
    private readonly Option covariates;
    private readonly Option weights;
    private readonly Option ownCovariates;
    private readonly Option from;
    private readonly Option to;
    private readonly Option? anticipation;
    private readonly Option transform;
    private readonly Option scale;
    private readonly Option missing;

    public SampleOptions(Parts parts)
        : base("Sample")
    {
        controls = parts.HasFlag(Parts.Search)
            ? null
            : Several("--controls", "UNIT", "Use only these units as controls.");
        exclude = Several("--exclude", "UNIT", "Never use these units.");
        covariates = Several("--covariates", "COL", "Add each control's series of these columns to the candidates.");
        weights = One("--weights", "COL", "Weigh treated units by their mean of this column before the start.");
        ownCovariates = Several(
            "--own-covariates", "COL", "Add the treated unit's own series of these. The event must not move them.");
        from = One("--from", "PERIOD", "The first period to use.");
        to = One("--to", "PERIOD", "The last period to use.");
        anticipation = parts.HasFlag(Parts.Start)
            ? One("--anticipation", "N", "Leave out N periods before the start.")
            : null;
        transform = Choice("--transform", typeof(Transform), "What to do to every series first; by default none.");
        scale = Choice("--scale", typeof(Scale), "What the outcome is, to word the effect: per cent or points.");
        missing = Choice(
            "--missing",
            typeof(MissingValues),
            "What to do about gaps; by default drop controls that have any. zero takes a blank or absent row as 0.");
    }

    public FitOptions Apply(FitOptions options, Invocation call) => options with
    {
        Controls = call.Has(controls) ? call.Texts(controls) : null,
        Exclude = call.Texts(exclude),
        Covariates = call.Texts(covariates),
        Weights = call.Text(weights),
        OwnCovariates = call.Texts(ownCovariates),
        From = call.Text(from),
        To = call.Text(to),
        Anticipation = call.Whole(anticipation) ?? options.Anticipation,
        Transform = call.Choice<Transform>(transform) ?? options.Transform,
        Scale = call.Choice<Scale>(scale) ?? options.Scale,
        Missing = call.Choice<MissingValues>(missing) ?? options.Missing,
    };
}
