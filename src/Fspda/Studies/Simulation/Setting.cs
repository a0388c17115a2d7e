namespace Fspda.Studies.Simulation;

/// <summary>The shape of the panels in one cell of a study.</summary>
internal sealed record Setting(Factors Factors, int Pre, int Post, int Controls, double Autocorrelation = 0)
{
    /// <summary>In the sparse study, how many controls have a coefficient.</summary>
    public int Signals { get; init; }

    /// <summary>In the staggered study, the standard deviation of a shock that only the treated units share.</summary>
    public double SharedShock { get; init; }

    public int Periods => Pre + Post;
}

/// <summary>What drives the controls.</summary>
internal enum Factors
{
    /// <summary>Four factors, independent over time, with standard deviations 1 to 4.</summary>
    Iid,

    /// <summary>Four factors: white noise, AR(1), MA(2) and ARMA(1,1).</summary>
    Dynamic,

    /// <summary>The same, with a random walk in place of the AR(1).</summary>
    RandomWalk,

    /// <summary>No factors: every control is white noise.</summary>
    None,

    /// <summary>No factors: the controls are independent, and follow the four dynamic processes in turn.</summary>
    Serial,
}
