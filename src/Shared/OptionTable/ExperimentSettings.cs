using static Fspda.IO.Commands;
using static Fspda.IO.Setting;

namespace Fspda.IO;

/// <summary>The experiment that is being planned, or those among which to search.</summary>
internal static class ExperimentSettings
{
    private const string PowerHelp = "The chance with which an effect must be found; by default {default}.";

    public static Setting[] Rows => Under(
        "Experiment",
        new Setting(
            "horizon", Holds.Whole, "N...", Power, "Horizon",
            "The number of treated periods. With several, the first ranks the units.")
            .Bind(d => d.Experiment.Horizons, (d, v) => d.Experiment = d.Experiment with { Horizons = v.Wholes }),
        new Setting(
            "treated", Holds.Name, "UNIT...", Power, "Treated",
            "The unit or group to treat. Without it, every unit is ranked.")
            .Bind(d => d.Experiment.Treated, (d, v) => d.Experiment = d.Experiment with { Treated = v.Texts }),
        new Setting("power", Holds.Number, "X", Power, "Power", PowerHelp)
            .Bind(d => d.Experiment.Power, (d, v) => d.Experiment = d.Experiment with { Power = v.Number }),
        new Setting(
            "horizon", Holds.Whole, "N...", Commands.Plan, "Horizon", "The numbers of treated periods to consider.")
            .OfSearch(o => o.Horizons, (o, v) => o with { Horizons = v.Wholes }),
        new Setting(
            "group-size", Holds.Whole, "N...", Commands.Plan, "Group size",
            "The numbers of treated units; by default the smallest three.")
            .OfSearch(o => o.GroupSizes, (o, v) => o with { GroupSizes = v.Wholes }),
        new Setting(
            "cells", Holds.Whole, "N", Commands.Plan, "Cells",
            "The number of groups to treat side by side and compare, each of the group size.")
            .OfSearch(o => o.Cells, (o, v) => o with { Cells = v.Whole }),
        new Setting("include", Holds.Name, "UNIT...", Commands.Plan, "Always treat", "Treat these units in every plan.")
            .OfSearch(o => o.Include, (o, v) => o with { Include = v.Texts }),
        new Setting("never-treat", Holds.Name, "UNIT...", Commands.Plan, "Never treat", "Keep these units as controls.")
            .OfSearch(o => o.NeverTreat, (o, v) => o with { NeverTreat = v.Texts }),
        new Setting(
            "max-share", Holds.Number, "X", Commands.Plan, "Largest share",
            "The most of the total outcome that may be treated, such as 0.1.")
            .OfSearch(o => o.MaxShare, (o, v) => o with { MaxShare = v.Number }),
        new Setting(
            "neighbours", Holds.Path, "FILE", Commands.Plan, "Neighbours",
            "Pairs of units. A treated unit's neighbours are not its controls.")
            .OfSearch(_ => null, (o, v) => o with { Neighbours = NeighbourReader.Read(v.File) }),
        new Setting(
            "cost-per-unit", Holds.Number, "X", Commands.Plan, "Cost per unit",
            "What an extra unit of the outcome costs, to work out the spend.")
            .OfSearch(o => o.CostPerUnit, (o, v) => o with { CostPerUnit = v.Number }),
        new Setting("power", Holds.Number, "X", Commands.Plan, "Power", PowerHelp)
            .OfSearch(o => o.Power, (o, v) => o with { Power = v.Number }));
}
