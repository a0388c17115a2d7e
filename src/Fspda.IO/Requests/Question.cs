namespace Fspda.IO;

/// <summary>What is asked of a file. Each is the <see cref="Pda"/> method of the same name, or an inspection.</summary>
public sealed class Question
{
    private Question(Commands command, params Intervention[] interventions)
    {
        Array.ForEach(interventions, intervention => ArgumentNullException.ThrowIfNull(intervention));
        Command = command;
        Interventions = [.. interventions];
    }

    internal Commands Command { get; }

    internal Intervention[] Interventions { get; }

    /// <summary>The outcomes, where the question names them and not the reading.</summary>
    internal string[] Outcomes { get; private init; } = [];

    /// <summary>Whether a placebo study or a comparison was asked for as that of a rollout.</summary>
    internal bool HasOwnStarts { get; private init; }

    internal Experiment? Experiment { get; private init; }

    internal PlanSearch? Search { get; private init; }

    /// <summary>How the file is read. The result is an <see cref="Inspection"/>.</summary>
    public static Question Inspect() => new(Commands.Inspect);

    /// <summary>What changed? The result is a <see cref="FitResult"/>.</summary>
    public static Question Fit(Intervention intervention) => new(Commands.Fit, [intervention]);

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

        return new(Commands.Fit, [intervention]) { Outcomes = [.. outcomes] };
    }

    /// <summary>
    /// Would that be found where nothing happened? The result is a <see cref="PlaceboResult"/>, unless the column or
    /// the options make it a rollout, as in <see cref="PlaceboStaggered"/>.
    /// </summary>
    public static Question Placebo(Intervention intervention) => new(Commands.Placebo, [intervention]);

    /// <summary>Do the methods agree? The result is a <see cref="CompareResult"/>, or that of a rollout.</summary>
    public static Question Compare(Intervention intervention) => new(Commands.Compare, [intervention]);

    /// <summary>What changed for units with their own starts? The result is a <see cref="StaggeredResult"/>.</summary>
    public static Question Staggered(params Intervention[] interventions) => new(Commands.Staggered, interventions);

    /// <summary>The placebo checks of a rollout. The result is a <see cref="StaggeredPlaceboResult"/>.</summary>
    public static Question PlaceboStaggered(params Intervention[] interventions) =>
        new(Commands.Placebo, interventions) { HasOwnStarts = true };

    /// <summary>Do the methods agree on a rollout? The result is a <see cref="StaggeredCompareResult"/>.</summary>
    public static Question CompareStaggered(params Intervention[] interventions) =>
        new(Commands.Compare, interventions) { HasOwnStarts = true };

    /// <summary>What could an experiment detect? The result is a <see cref="PowerResult"/>.</summary>
    public static Question Power(Experiment experiment) => new(Commands.Power) { Experiment = experiment };

    /// <summary>
    /// Which units should be treated, and for how long? The result is a <see cref="PlanResult"/>, for the request's
    /// method.
    /// </summary>
    public static Question Plan(PlanSearch search) => new(Commands.Plan) { Search = search };
}
