using Fspda.Designs;
using Fspda.Tuning;

namespace Fspda.Studies.Rollouts;

/// <summary>Treated units with starts of their own, pooled or fitted one by one as the method has it.</summary>
internal static class StaggeredStudy
{
    public static StaggeredResult Run(Panel panel, IEnumerable<Intervention> starts, FitOptions options, RunOptions run)
    {
        panel = Zeros.Fill(panel, options);
        return Run(
            panel, Assignment.OfEachUnit(panel, starts, options, RolloutRules.Pools(options)), options, run);
    }

    /// <summary>Takes a panel whose zeros are filled in.</summary>
    public static StaggeredResult Run(Panel panel, Assignment[] assignments, FitOptions options, RunOptions run)
    {
        (Extract extract, RolloutDesign design) = Prepare(panel, assignments, options);
        if (options.SpendOption is string spend)
        {
            OutcomeScale.RequireAmounts(spend, design);
        }

        if (options.Missing == MissingValues.Error && RolloutRules.Pools(options))
        {
            GapRules.Refuse(
                [.. design.Names.Select(name => Source.Outcome(panel, panel.FindUnit(name)))], extract.Window);
        }

        try
        {
            return Pools(design, options)
                ? PooledStudy.Run(design, run)
                : new UnitByUnit(extract, assignments, options).Run(design, run);
        }
        catch (PanelException refusal) when (refusal.Code == "too-few-periods" && !RolloutRules.Pools(options))
        {
            throw new PanelException(refusal.Code, $"{refusal.Wording} {Pooling.Advice(options)}", refusal.Place);
        }
    }

    public static bool Pools(RolloutDesign design, FitOptions options) =>
        RolloutRules.Pools(options) && !IsBetterAlone(design, options);

    public static (Extract Extract, RolloutDesign Design) Prepare(
        Panel panel, Assignment[] assignments, FitOptions options)
    {
        var everyone = new Assignment([.. assignments.Select(one => one.Units[0])], null);
        var extract = new Extract(panel, everyone, options, takesGaps: RolloutRules.Pools(options));
        return (extract, RolloutBuilder.Build(extract, assignments, options));
    }

    /// <summary>
    /// A handful of units shows little across them, but each one's own long past may show much. That needs a whole
    /// panel, and no option that is only for pooling.
    /// </summary>
    private static bool IsBetterAlone(RolloutDesign design, FitOptions options) =>
        options.Method == Method.Auto
        && RolloutRules.PooledOption(options) is null
        && design.Units - design.Treated is > 0 and < RolloutTuning.FewestPooledControls
        && design.Treated < RolloutTuning.FewestPooledControls
        && Enumerable.Range(0, design.Treated)
            .All(unit => design.Origins[unit] >= DesignBuilder.FewestPrePeriods && !design.Returns(unit))
        && !design.Values.Any(row => row.AsSpan().Contains(double.NaN));
}
