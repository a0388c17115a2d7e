using static Fspda.IO.Commands;
using static Fspda.IO.Setting;

namespace Fspda.IO;

/// <summary>The Monte Carlo study to run.</summary>
internal static class SimulationSettings
{
    public static Setting[] Rows => Under(
        "Study",
        Choice("design", typeof(SimulationDesign), Simulate, null, "The study; by default {default}.")
            .OfSimulation(o => o.Design, (o, v) => o with { Design = v.Choice<SimulationDesign>() }),
        new Setting(
            "replications", Holds.Whole, "N", Simulate, null,
            "The number of panels for each setting; by default {default}.")
            .OfSimulation(o => o.Replications, (o, v) => o with { Replications = v.Whole }),
        (Choice("method", typeof(Method), Simulate, null, "The methods to run.") with { Placeholder = "NAME..." })
            .OfSimulation(o => o.Methods, (o, v) => o with { Methods = v.Choices<Method>() }),
        new Setting("pre-periods", Holds.Whole, "N...", Simulate, null, "Your own numbers of pre-periods.")
            .OfSimulation(o => o.PrePeriods, (o, v) => o with { PrePeriods = v.Wholes }),
        new Setting("post-periods", Holds.Whole, "N", Simulate, null, "Your own number of post-periods.")
            .OfSimulation(o => o.PostPeriods, (o, v) => o with { PostPeriods = v.Whole }),
        new Setting("controls", Holds.Whole, "N...", Simulate, null, "Your own numbers of controls.")
            .OfSimulation(o => o.Controls, (o, v) => o with { Controls = v.Wholes }),
        Switch("intercept", Simulate, null, "Fit with a constant term. The paper's three designs have none.")
            .OfSimulation(o => o.Intercept, (o, _) => o with { Intercept = true })
            .Displacing("no-intercept"),
        Switch("no-intercept", Simulate, null, "Fit without a constant term.")
            .OfSimulation(o => !o.Intercept, (o, _) => o with { Intercept = false })
            .Displacing("intercept"),
        new Setting(
            "autocorrelation", Holds.Number, "X", Simulate, null, "The autocorrelation of each unit's own errors.")
            .OfSimulation(o => o.Autocorrelation, (o, v) => o with { Autocorrelation = v.Number }),
        new Setting(
            "loadings", Holds.Path, "FILE", Simulate, null,
            "Four factor loadings in each row, the treated unit's first.")
            .OfSimulation(_ => null, (o, v) => o with { Loadings = Loadings(PanelReader.Read(v.Text)) }),
        Switch("printed-loadings", Simulate, null, "Draw loadings as the paper prints them, not as its code does.")
            .OfSimulation(o => o.PrintedLoadings, (o, _) => o with { PrintedLoadings = true }));

    /// <summary>The file reads as a panel whose units are the factors and whose periods are the rows.</summary>
    private static double[][] Loadings(Panel table) =>
    [
        .. Enumerable.Range(0, table.Periods.Count)
            .Select(row => table.Units.Select(factor => table[factor][row]).ToArray()),
    ];
}
