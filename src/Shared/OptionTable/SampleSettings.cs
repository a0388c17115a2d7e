using static Fspda.IO.Commands;
using static Fspda.IO.Setting;

namespace Fspda.IO;

/// <summary>Which controls and periods to use, and how to prepare them.</summary>
internal static class SampleSettings
{
    public static Setting[] Rows => Under(
        "Sample",
        new Setting("controls", Holds.Name, "UNIT...", Started | Power, "Controls", "Use only these units as controls.")
            .OfFit(o => o.Controls, (o, v) => o with { Controls = v.Texts }),
        new Setting("exclude", Holds.Name, "UNIT...", Analyses, "Exclude", "Never use these units.")
            .OfFit(o => o.Exclude, (o, v) => o with { Exclude = v.Texts }),
        new Setting(
            "covariates", Holds.Name, "COL...", Analyses, "Covariates",
            "Add each control's series of these columns to the candidates.")
            .OfFit(o => o.Covariates, (o, v) => o with { Covariates = v.Texts }),
        new Setting(
            "weights", Holds.Name, "COL", Analyses, "Weights",
            "Weigh treated units by their mean of this column before the start.")
            .OfFit(o => o.Weights, (o, v) => o with { Weights = v.Text }),
        new Setting(
            "denominator", Holds.Name, "COL", Analyses, "Denominator",
            "Analyse the outcome over this column, such as orders or population.")
            .OfFit(o => o.Denominator, (o, v) => o with { Denominator = v.Text }),
        new Setting(
            "each", Holds.Name, "COL", Fit | Staggered, "For each",
            "Run the analysis once for each value of this column, such as each product.")
            .Bind(d => d.Each, (d, v) => d.Each = v.Text),
        new Setting(
            "own-covariates", Holds.Name, "COL...", Analyses, "Own covariates",
            "Add the treated unit's own series of these. The event must not move them.")
            .OfFit(o => o.OwnCovariates, (o, v) => o with { OwnCovariates = v.Texts }),
        new Setting(
            "holidays", Holds.Path, "FILE", Analyses, "Holidays",
            "With auto or calendar: dates, each maybe with a name and the days before and after.")
            .Bind(_ => null, (d, v) => d.Fit = d.Fit with { Holidays = HolidayReader.Read(v.File) }),
        new Setting(
            "predictors", Holds.Name, "COL[@PERIODS]...", Fit | Placebo, "Predictors",
            "With synthetic-control, match these columns' means, as in income@1988,1990..1992.")
            .OfFit(o => o.Predictors, (o, v) => o with { Predictors = v.Texts }),
        Choice(
            "comparison", typeof(Comparison), Rollouts, "Comparison",
            "In a rollout, compare with the never treated, or also with those not yet treated.")
            .OfFit(o => o.Comparison, (o, v) => o with { Comparison = v.Choice<Comparison>() }),
        new Setting("adjust", Holds.Name, "COL...", Rollouts, "Adjust for", "In a rollout, adjust for these columns.")
            .OfFit(o => o.Adjust, (o, v) => o with { Adjust = v.Texts }),
        new Setting(
            "cluster", Holds.Name, "COL", Rollouts, "Cluster",
            "In a rollout, let units with the same value of this column share shocks.")
            .OfFit(o => o.Cluster, (o, v) => o with { Cluster = v.Text }),
        new Setting(
            "groups", Holds.Name, "COL...", Fit | Staggered, "Groups",
            "Give the effect for each group of treated units, by one column or by pairs such as north=Ohio.")
            .OfFit(o => o.Groups, (o, v) => o with { Groups = v.Texts }),
        new Setting("from", Holds.Period, "PERIOD", Analyses, "First period", "The first period to use.")
            .OfFit(o => o.From, (o, v) => o with { From = v.Text }),
        new Setting("to", Holds.Period, "PERIOD", Analyses, "Last period", "The last period to use.")
            .OfFit(o => o.To, (o, v) => o with { To = v.Text }),
        new Setting(
            "anticipation", Holds.Whole, "N", Started, "Anticipation", "Leave out this many periods before the start.")
            .OfFit(o => o.Anticipation, (o, v) => o with { Anticipation = v.Whole }),
        Choice(
            "transform", typeof(Transform), Analyses, "Transform",
            "What to do to every series first; by default {default}.")
            .OfFit(o => o.Transform, (o, v) => o with { Transform = v.Choice<Transform>() }),
        Choice(
            "scale", typeof(Scale), Analyses, "Scale", "What the outcome is, to word the effect: per cent or points.")
            .OfFit(o => o.Scale, (o, v) => o with { Scale = v.Choice<Scale>() }),
        Choice(
            "missing", typeof(MissingValues), Analyses, "Gaps",
            "What to do about gaps; by default drop controls that have any. zero takes a blank or absent row as 0.")
            .OfFit(o => o.Missing, (o, v) => o with { Missing = v.Choice<MissingValues>() }));
}
