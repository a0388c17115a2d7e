namespace Fspda.IO;

/// <summary>What is asked of a file. Each is the <see cref="Pda"/> method of the same name, or an inspection.</summary>
public sealed class Question
{
    private Question()
    {
    }

    /// <summary>The result from a panel. Null for an inspection, which the reader makes.</summary>
    internal Func<Panel, FitOptions, RunOptions, AnalysisResult>? Answer { get; private init; }

    /// <summary>In place of that, the result from a panel for each of <see cref="Outcomes"/>.</summary>
    internal Func<Panel[], FitOptions, RunOptions, AnalysisResult>? JointAnswer { get; private init; }

    /// <summary>The outcomes, where the question names them and not the reading.</summary>
    internal string[] Outcomes { get; private init; } = [];

    /// <summary>The checks that the report holds beyond the result.</summary>
    internal Func<Panel, FitOptions, RunOptions, PlaceboResult?>? Checks { get; private init; }

    /// <summary>The columns that must be read beside the outcome.</summary>
    internal string[] Columns { get; private init; } = [];

    /// <summary>How the file is read. The result is an <see cref="Inspection"/>.</summary>
    public static Question Inspect() => new();

    /// <summary>What changed? The result is a <see cref="FitResult"/>.</summary>
    public static Question Fit(Intervention intervention) => new()
    {
        Columns = ColumnsOf(intervention),
        Answer = (panel, options, run) => Pda.Fit(panel, intervention, options, run),
        Checks = (panel, options, run) => Pda.PlaceboIfQuick(panel, intervention, options, run),
    };

    /// <summary>What changed in several outcomes? The result is an <see cref="OutcomesResult"/>.</summary>
    /// <param name="intervention">Who was treated, and from when.</param>
    /// <param name="outcomes">One name or more, which take the place of <see cref="ReadOptions.Outcome"/>.</param>
    public static Question FitOutcomes(Intervention intervention, params string[] outcomes)
    {
        ArgumentNullException.ThrowIfNull(outcomes);
        if (outcomes.Length == 0 || Array.Exists(outcomes, outcome => outcome is null))
        {
            throw new OptionException("invalid-option", $"{Mention.Of("outcome")} needs a name for each outcome.");
        }

        return new()
        {
            Columns = ColumnsOf(intervention),
            Outcomes = [.. outcomes],
            JointAnswer = (panels, options, run) => Pda.FitOutcomes(panels, intervention, options, run),
        };
    }

    /// <summary>Would that be found where nothing happened? The result is a <see cref="PlaceboResult"/>.</summary>
    public static Question Placebo(Intervention intervention) => new()
    {
        Columns = ColumnsOf(intervention),
        Answer = (panel, options, run) => Pda.Placebo(panel, intervention, options, run),
    };

    /// <summary>Do the methods agree? The result is a <see cref="CompareResult"/>.</summary>
    public static Question Compare(Intervention intervention) => new()
    {
        Columns = ColumnsOf(intervention),
        Answer = (panel, options, run) => Pda.Compare(panel, intervention, options, run),
    };

    /// <summary>What changed for units with their own starts? The result is a <see cref="StaggeredResult"/>.</summary>
    public static Question Staggered(params Intervention[] interventions) => new()
    {
        Columns = ColumnsOf(interventions),
        Answer = (panel, options, run) => Pda.Staggered(panel, interventions, options, run),
    };

    /// <summary>What could an experiment detect? The result is a <see cref="PowerResult"/>.</summary>
    public static Question Power(Experiment experiment) =>
        new() { Answer = (panel, options, run) => Pda.Power(panel, experiment, options, run) };

    /// <summary>
    /// Which units should be treated, and for how long? The result is a <see cref="PlanResult"/>, for the request's
    /// method.
    /// </summary>
    public static Question Plan(PlanSearch search) =>
        new() { Answer = (panel, options, run) => Pda.Plan(panel, search, options, run) };

    private static string[] ColumnsOf(params Intervention[] interventions)
    {
        Array.ForEach(interventions, intervention => ArgumentNullException.ThrowIfNull(intervention));
        return [.. interventions.Select(intervention => intervention.Column).OfType<string>()];
    }
}
