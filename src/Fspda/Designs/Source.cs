namespace Fspda.Designs;

/// <summary>A series of the panel that might become a candidate: a unit's outcome, or one of its covariates.</summary>
internal sealed record Source(string Name, int Unit, double[] Values)
{
    /// <summary>The covariate's column; null for an outcome.</summary>
    public string? Column { get; init; }

    /// <summary>Whether it stands among the units but is none, as a dummy or the weather in a wide file.</summary>
    public bool IsShared { get; init; }

    public static Source Outcome(Panel panel, int unit) => new(panel.Units[unit], unit, panel.Values);

    /// <summary>The controls' outcomes in the panel's order, and then their covariates.</summary>
    public static List<Source> Candidates(Panel panel, Assignment assignment, FitOptions options)
    {
        int[] treated = [.. assignment.Units, .. assignment.AlsoTreated];
        bool[] allowed = new bool[panel.Units.Count];
        Array.Fill(allowed, options.Controls is null);
        foreach (string name in options.Controls ?? [])
        {
            int unit = panel.FindUnit(name, "controls", options.Controls);
            if (treated.Contains(unit))
            {
                throw new PanelException(
                    "treated-control",
                    $"{Phrase.Quote(panel.Units[unit])} is treated, so it cannot be a control. "
                    + $"Take it out of {Mention.Of("controls")}.",
                    new Place { Unit = panel.Units[unit] });
            }

            allowed[unit] = true;
        }

        int[] excluded = panel.FindUnits(options.Exclude, "exclude");
        foreach (int unit in treated.Concat(excluded).Concat(OwnCovariates.AmongUnits(panel, options)))
        {
            allowed[unit] = false;
        }

        var outcomes = new List<Source>(allowed.Length);
        for (int unit = 0; unit < allowed.Length; unit++)
        {
            if (allowed[unit])
            {
                outcomes.Add(Outcome(panel, unit));
            }
        }

        return options.Covariates.Count == 0 ? outcomes : [.. outcomes, .. Covariates(panel, outcomes, options)];
    }

    public ReadOnlySpan<double> Series(Window window) => Values.AsSpan(window.Offset(Unit), window.Length);

    public Place At(Window window, int row) =>
        new() { Unit = window.Panel.Units[Unit], Column = Column, Period = $"{window[row]}" };

    public Place FirstGap(Window window) => At(window, Series(window).IndexOf(double.NaN));

    private static IEnumerable<Source> Covariates(Panel panel, List<Source> outcomes, FitOptions options) =>
        from column in options.Covariates
            .Select(name => panel.FindVariable(name, options.Covariates))
            .DistinctBy(variable => variable.Name)
        from outcome in outcomes
        select new Source($"{outcome.Name}:{column.Name}", outcome.Unit, column.Values) { Column = column.Name };
}
