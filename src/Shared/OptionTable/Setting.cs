namespace Fspda.IO;

/// <summary>One row of the <see cref="OptionTable"/>.</summary>
/// <param name="Name">In lower case with hyphens, such as <c>max-size</c>.</param>
/// <param name="Holds">The type of its values.</param>
/// <param name="Placeholder">What the help calls a value. Three dots after it mean that several may be given.</param>
/// <param name="Takers">The commands that take it.</param>
/// <param name="Label">Its field's label. The local page takes no option without one, and posts a file.</param>
/// <param name="Help">Its sentence, in which <c>{default}</c> stands for the library's default.</param>
internal sealed record Setting(
    string Name, Holds Holds, string Placeholder, Commands Takers, string? Label, string Help)
{
    /// <summary>The heading that the help lists it under.</summary>
    public string Group { get; init; } = "";

    /// <summary>The words of a <see cref="Holds.Choice"/>.</summary>
    public IReadOnlyList<string> Choices { get; private init; } = [];

    /// <summary>The options that say the same thing another way, and that this one displaces from a study.</summary>
    public IReadOnlyList<string> Rivals { get; private init; } = [];

    /// <summary>Its value in the library's records. Null for an option of the front ends, such as an output.</summary>
    public Func<Draft, object?>? Get { get; private init; }

    public Action<Draft, Given>? Set { get; private init; }

    /// <summary>Whether it is one of the <see cref="FitOptions"/>, which a result's JSON repeats.</summary>
    public bool IsOfFit { get; private init; }

    public bool IsSaved => Get is not null;

    public bool TakesSeveral => Placeholder.EndsWith("...", StringComparison.Ordinal);

    /// <summary>Its name in JSON.</summary>
    public string Key => Name.Replace('-', '_');

    public static Setting Switch(string name, Commands takers, string? label, string help) =>
        new(name, Holds.Switch, "", takers, label, help);

    public static Setting Choice(string name, Type choices, Commands takers, string? label, string help) =>
        new Setting(name, Holds.Choice, "NAME", takers, label, help)
            .OneOf(Array.ConvertAll(Enum.GetNames(choices), Phrase.Hyphenate));

    /// <summary>Rows under one heading.</summary>
    public static Setting[] Under(string group, params Setting[] rows) =>
        Array.ConvertAll(rows, row => row with { Group = group });

    public Setting Displacing(params string[] rivals) => this with { Rivals = rivals };

    public Setting OneOf(params string[] choices) => this with { Choices = choices };

    public Setting Bind(Func<Draft, object?> get, Action<Draft, Given> set) => this with { Get = get, Set = set };

    public Setting OfFit(Func<FitOptions, object?> get, Func<FitOptions, Given, FitOptions> set) =>
        Bind(d => get(d.Fit), (d, v) => d.Fit = set(d.Fit, v)) with { IsOfFit = true };

    public Setting OfReading(Func<ReadOptions, object?> get, Func<ReadOptions, Given, ReadOptions> set) =>
        Bind(d => get(d.Reading), (d, v) => d.Reading = set(d.Reading, v));

    public Setting OfSearch(Func<PlanSearch, object?> get, Func<PlanSearch, Given, PlanSearch> set) =>
        Bind(d => get(d.Search), (d, v) => d.Search = set(d.Search, v));

    public Setting OfSimulation(
        Func<SimulationOptions, object?> get, Func<SimulationOptions, Given, SimulationOptions> set) =>
        Bind(d => get(d.Simulation), (d, v) => d.Simulation = set(d.Simulation, v));

    /// <summary>Its values as text, or null if it has none. A switch that is on has an empty list.</summary>
    public string[]? ValuesIn(Draft draft) => Given.Write(Get?.Invoke(draft));

    /// <summary>Its sentence, with other options marked as by <see cref="Mention"/>.</summary>
    public string HelpFor(Commands command) => ValuesIn(new Draft(command)) is [string usual]
        ? Help.Replace("{default}", usual, StringComparison.Ordinal)
        : Help;
}
