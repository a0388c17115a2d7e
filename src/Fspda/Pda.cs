using Fspda.Designs;
using Fspda.Studies.Comparisons;
using Fspda.Studies.Effects;
using Fspda.Studies.Experiments;
using Fspda.Studies.Placebos;
using Fspda.Studies.Planning;
using Fspda.Studies.Rollouts;
using Fspda.Studies.Simulation;

namespace Fspda;

/// <summary>
/// The panel data approach: what would have happened without it, and how sure can we be? Every method throws
/// <see cref="PanelException"/> if the data or design cannot be analysed, and <see cref="OptionException"/> if the
/// options are at fault. The same input and seed give the same result on any number of threads.
/// </summary>
public static class Pda
{
    /// <summary>Chooses controls, predicts the counterfactual, and estimates and tests the effect.</summary>
    public static FitResult Fit(
        Panel panel, Intervention intervention, FitOptions? options = null, RunOptions? run = null) =>
        FitStudy.Run(panel, intervention, options, run);

    /// <summary>Fits several outcomes, adjusts their p-values for their number, and tests them jointly.</summary>
    /// <param name="outcomes">A panel for each outcome. Their controls and periods may differ.</param>
    /// <param name="intervention">Who was treated, and from when.</param>
    /// <param name="options">The options of each outcome's fit.</param>
    /// <param name="run">Threads, progress and cancellation.</param>
    public static OutcomesResult FitOutcomes(
        IEnumerable<Panel> outcomes, Intervention intervention, FitOptions? options = null, RunOptions? run = null)
    {
        ArgumentNullException.ThrowIfNull(outcomes);
        Panel[] panels = [.. outcomes];
        Array.ForEach(panels, panel => ArgumentNullException.ThrowIfNull(panel, nameof(outcomes)));
        return OutcomesStudy.Run(panels, intervention, options ?? new FitOptions(), OptionRules.Resolve(run));
    }

    /// <summary>
    /// Runs one analysis for each of many values, such as products, side by side, and adjusts the p-values for their
    /// number. A value that cannot be analysed is listed with the reason; it is an error only if that is all of them.
    /// </summary>
    /// <param name="column">What the values are of.</param>
    /// <param name="values">At least one, and no two alike.</param>
    /// <param name="analyse">
    /// Gives a value's <see cref="Fit"/> or <see cref="Staggered"/>, run as it is told. It is called from any thread.
    /// </param>
    /// <param name="run">Threads, progress and cancellation.</param>
    public static EachResult Each(
        string column,
        IEnumerable<string> values,
        Func<string, RunOptions, AnalysisResult> analyse,
        RunOptions? run = null)
    {
        ArgumentNullException.ThrowIfNull(column);
        ArgumentNullException.ThrowIfNull(values);
        ArgumentNullException.ThrowIfNull(analyse);
        string[] all = [.. values];
        return all.Length > 0 && all.OfType<string>().Distinct().Count() == all.Length
            ? new EachStudy(column, all, analyse).Run(OptionRules.Resolve(run))
            : throw new OptionException(
                "invalid-option", $"{Mention.Of("each")} needs at least one value, and no two alike.");
    }

    /// <summary>
    /// The average effect on units with starts of their own. <see cref="Method.Auto"/>,
    /// <see cref="Method.CallawaySantanna"/> and <see cref="Method.Imputation"/> pool them; other methods fit each
    /// alone.
    /// </summary>
    /// <param name="panel">The outcomes.</param>
    /// <param name="interventions">One for each start, or one from a column that marks all the starts.</param>
    /// <param name="options">The options of each unit's fit.</param>
    /// <param name="run">Threads, progress and cancellation.</param>
    public static StaggeredResult Staggered(
        Panel panel, IEnumerable<Intervention> interventions, FitOptions? options = null, RunOptions? run = null)
    {
        ArgumentNullException.ThrowIfNull(panel);
        FitOptions resolved = OptionRules.Resolve(options);
        ExperimentRules.RefusePlannedEnd(resolved);
        return StaggeredStudy.Run(panel, interventions, resolved, OptionRules.Resolve(run));
    }

    /// <summary>
    /// <see cref="Staggered"/>, and the same on made-up rollouts among the never treated and earlier.
    /// </summary>
    public static StaggeredPlaceboResult PlaceboStaggered(
        Panel panel, IEnumerable<Intervention> interventions, FitOptions? options = null, RunOptions? run = null)
    {
        ArgumentNullException.ThrowIfNull(panel);
        FitOptions resolved = OptionRules.Resolve(options);
        ExperimentRules.RefusePlannedEnd(resolved);
        RolloutRules.RefuseConformal(resolved);
        return RolloutPlacebos.Run(panel, interventions, resolved, OptionRules.Resolve(run));
    }

    /// <summary><see cref="Staggered"/> by every method that applies, with a backtest before the starts.</summary>
    public static StaggeredCompareResult CompareStaggered(
        Panel panel, IEnumerable<Intervention> interventions, FitOptions? options = null, RunOptions? run = null)
    {
        ArgumentNullException.ThrowIfNull(panel);
        FitOptions shared = CompareStudy.Check(options);
        ExperimentRules.RefusePlannedEnd(shared);
        return RolloutComparison.Run(panel, interventions, shared, OptionRules.Resolve(run));
    }

    /// <summary>
    /// Takes the panel as untreated history, and finds the smallest effect that the leading test would detect in
    /// an experiment that starts when the history ends.
    /// </summary>
    public static PowerResult Power(
        Panel panel, Experiment experiment, FitOptions? options = null, RunOptions? run = null)
    {
        ArgumentNullException.ThrowIfNull(panel);
        ArgumentNullException.ThrowIfNull(experiment);
        return PowerStudy.Run(panel, experiment, OptionRules.Resolve(options), OptionRules.Resolve(run));
    }

    /// <summary>
    /// Takes the panel as untreated history, and finds the groups of units and the lengths of experiment that would
    /// show an effect most clearly.
    /// </summary>
    /// <param name="panel">The history.</param>
    /// <param name="search">The sizes, lengths and constraints.</param>
    /// <param name="options">
    /// Those of the later fit. Start from <see cref="PlanSearch.DefaultOptions"/>, whose method is
    /// <see cref="Method.Auto"/>: that of a new <see cref="FitOptions"/> is not.
    /// </param>
    /// <param name="run">Threads, progress and cancellation.</param>
    public static PlanResult Plan(Panel panel, PlanSearch search, FitOptions? options = null, RunOptions? run = null)
    {
        ArgumentNullException.ThrowIfNull(panel);
        ArgumentNullException.ThrowIfNull(search);
        FitOptions resolved = OptionRules.Resolve(options ?? PlanSearch.DefaultOptions);
        run = OptionRules.Resolve(run);
        return new PlanStudy(panel, search, resolved, run).Run(run);
    }

    /// <summary>Runs a Monte Carlo study on made-up panels; by default, the paper's Table 1.</summary>
    public static SimulationResult Simulate(SimulationOptions? options = null, RunOptions? run = null) =>
        new MonteCarlo(options ?? new SimulationOptions()).Run(OptionRules.Resolve(run));

    /// <summary>Runs the same analysis on each control, on earlier dates, and without each chosen control.</summary>
    public static PlaceboResult Placebo(
        Panel panel, Intervention intervention, FitOptions? options = null, RunOptions? run = null)
    {
        FitOptions resolved = OptionRules.Resolve(options);
        return PlaceboStudy.Run(DesignBuilder.Build(panel, intervention, resolved), resolved, OptionRules.Resolve(run));
    }

    /// <summary>
    /// <see cref="Placebo"/>, or null if that would take more than a few seconds. The work is counted from sizes and
    /// options, so the choice is the same on every machine.
    /// </summary>
    public static PlaceboResult? PlaceboIfQuick(
        Panel panel, Intervention intervention, FitOptions? options = null, RunOptions? run = null)
    {
        FitOptions resolved = OptionRules.Resolve(options);
        Design design = DesignBuilder.Build(panel, intervention, resolved);
        return PlaceboWork.Of(design, resolved) <= PlaceboWork.Brief
            ? PlaceboStudy.Run(design, resolved, OptionRules.Resolve(run))
            : null;
    }

    /// <summary>
    /// Fits every method that applies, each with its defaults, and backtests them inside the pre-period. An option
    /// that chooses or shapes one method's model is an error.
    /// </summary>
    public static CompareResult Compare(
        Panel panel, Intervention intervention, FitOptions? options = null, RunOptions? run = null)
    {
        FitOptions shared = CompareStudy.Check(options);
        ExperimentRules.RefuseAll(shared);
        return CompareStudy.Run(DesignBuilder.Build(panel, intervention, shared), shared, OptionRules.Resolve(run));
    }
}
