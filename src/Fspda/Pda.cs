using Fspda.Designs;
using Fspda.Studies;

namespace Fspda;

/// <summary>
/// The panel data approach: what would have happened without it, and how sure can we be? Every method throws
/// <see cref="PanelException"/> if the data or design cannot be analysed, and <see cref="OptionException"/> if the
/// options are at fault. The same input and seed give the same result on any number of threads.
/// </summary>
public static class Pda
{
    /// <summary>Chooses controls, predicts the counterfactual, and estimates and tests the effect.</summary>
    public static FitResult Fit(Panel panel, Intervention intervention, FitOptions? options = null, RunOptions? run = null)
    {
        FitOptions resolved = OptionRules.Resolve(options);
        return FitStudy.Run(DesignBuilder.Build(panel, intervention, resolved), resolved, OptionRules.Resolve(run));
    }

    /// <summary>Runs the same analysis on each control, on earlier dates, and without each chosen control.</summary>
    public static PlaceboResult Placebo(
        Panel panel, Intervention intervention, FitOptions? options = null, RunOptions? run = null)
    {
        FitOptions resolved = OptionRules.Resolve(options);
        return PlaceboStudy.Run(DesignBuilder.Build(panel, intervention, resolved), resolved, OptionRules.Resolve(run));
    }
}
