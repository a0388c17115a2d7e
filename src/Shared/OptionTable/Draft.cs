namespace Fspda.IO;

/// <summary>The library's own option records, while the table's rows fill them in or read them off.</summary>
internal sealed class Draft(Commands command)
{
    public ReadOptions Reading { get; set; } = new();

    public FitOptions Fit { get; set; } = new() { Method = command == Commands.Plan ? Method.Auto : Method.Forward };

    public Experiment Experiment { get; set; } = new() { Horizons = [] };

    public PlanSearch Search { get; set; } = new() { Horizons = [] };

    public SimulationOptions Simulation { get; set; } = new();

    public IReadOnlyList<string> Outcomes { get; set; } = [];

    public string? Each { get; set; }

    public IReadOnlyList<string> Treated { get; set; } = [];

    public string? Start { get; set; }

    public string? End { get; set; }

    public string? Treatment { get; set; }

    public IReadOnlyList<(string Unit, string Start)> Starts { get; set; } = [];
}
