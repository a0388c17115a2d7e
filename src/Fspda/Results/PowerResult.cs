namespace Fspda;

/// <summary>The smallest effects that an experiment starting after the history could detect.</summary>
public sealed class PowerResult : AnalysisResult
{
    internal PowerResult()
    {
    }

    /// <summary>The options of the fit that would analyse the experiment, with every default resolved.</summary>
    public required FitOptions Options { get; init; }

    /// <summary>The history, counted as pre-periods.</summary>
    public required DataSummary Data { get; init; }

    /// <summary>The chance of detection that was asked for.</summary>
    public required double Power { get; init; }

    /// <summary>The given unit or group, or else every unit, best first at the first horizon; never empty.</summary>
    public required IReadOnlyList<PowerCandidate> Candidates { get; init; }

    /// <summary>Whether the candidates are ranked by the relative effect, and not by the absolute one.</summary>
    public bool IsRankedByShare => PowerCandidate.AreRankedByShare(Candidates);

    /// <summary>The units that could not be assessed.</summary>
    public required IReadOnlyList<SkippedUnit> Skipped { get; init; }
}

/// <summary>A unit, or a group, that could be treated.</summary>
public sealed class PowerCandidate
{
    internal PowerCandidate()
    {
    }

    /// <summary>The unit, or the group whose mean would be analysed.</summary>
    public required IReadOnlyList<string> Units { get; init; }

    /// <summary>One entry for each horizon, in the order given.</summary>
    public required IReadOnlyList<HorizonPower> Horizons { get; init; }

    /// <summary>
    /// Whether candidates are ranked by the relative effect, as they are when most have one. Where most series change
    /// sign they are rates, and a share of the odd one's level would mean nothing.
    /// </summary>
    internal static bool AreRankedByShare(IReadOnlyList<PowerCandidate> candidates) =>
        2 * candidates.Count(one => one.Horizons[0].Relative is not null) > candidates.Count;
}

/// <summary>What an experiment of one length could detect.</summary>
public sealed class HorizonPower
{
    internal HorizonPower()
    {
    }

    /// <summary>The number of treated periods.</summary>
    public required int Horizon { get; init; }

    /// <summary>
    /// The smallest constant effect per period that is found with the given power, on the scale of the analysis.
    /// </summary>
    public required double MinimumDetectableEffect { get; init; }

    /// <summary>That effect as a share of the unit's usual level; null where that means nothing.</summary>
    public double? Relative { get; internal init; }

    /// <summary>The chance of detection by size of effect.</summary>
    public required IReadOnlyList<PowerPoint> Curve { get; init; }
}

/// <summary>One point on a power curve.</summary>
public sealed class PowerPoint
{
    internal PowerPoint()
    {
    }

    /// <summary>A constant effect per period.</summary>
    public required double Effect { get; init; }

    /// <summary>The chance that the leading test finds it.</summary>
    public required double Power { get; init; }
}
