using static Fspda.IO.Commands;
using static Fspda.IO.Setting;

namespace Fspda.IO;

/// <summary>The tests and their level.</summary>
internal static class InferenceSettings
{
    public static Setting[] Rows => Under(
        "Inference",
        new Setting("level", Holds.Number, "X", Analyses, "Level", "The coverage of intervals; by default {default}.")
            .OfFit(o => o.Level, (o, v) => o with { Level = v.Number }),
        Switch(
            "calibrate", Analyses, "Calibrate",
            "Set the interval by the method's errors on the controls. The method auto always does.")
            .OfFit(o => o.Calibrate, (o, _) => o with { Calibrate = true }),
        Choice(
            "variance", typeof(Variance), Started, "Variance",
            "The variance in the paper's test; by default {default}.")
            .OfFit(o => o.Variance, (o, v) => o with { Variance = v.Choice<Variance>() }),
        new Setting("lag", Holds.Whole, "N", Started, "Lag", "That variance's lag; by default it is chosen.")
            .OfFit(o => o.Lag, (o, v) => o with { Lag = v.Whole }),
        Switch(
            "conformal", Fit | Placebo, "Conformal test",
            "Add the conformal test, and its interval for a constant effect.")
            .OfFit(o => o.Conformal, (o, _) => o with { Conformal = true }),
        new Setting(
            "spend", Holds.Number, "X", Fit | Staggered, "Spend",
            "What the treatment cost, for the return on it. Below 0, the money withheld.")
            .Displacing("spend-column")
            .OfFit(o => o.Spend, (o, v) => o with { Spend = v.Number }),
        new Setting(
            "spend-column", Holds.Name, "COL", Fit | Staggered, "Spend column",
            "A long file's column of extra spend, to add up over the treated units and periods.")
            .Displacing("spend")
            .OfFit(o => o.SpendColumn, (o, v) => o with { SpendColumn = v.Text }),
        new Setting(
            "max-placebos", Holds.Whole, "N", Placebo, "Most placebos",
            "Take a random sample of this many controls as treated, and not all.")
            .OfFit(o => o.MaxPlacebos, (o, v) => o with { MaxPlacebos = v.Whole }));
}
