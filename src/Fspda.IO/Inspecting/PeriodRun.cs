namespace Fspda.IO;

/// <summary>Neighbouring periods, from the first through the last.</summary>
/// <param name="First">The first.</param>
/// <param name="Last">The last, which is included.</param>
/// <param name="Count">How many there are.</param>
public sealed record PeriodRun(Period First, Period Last, long Count)
{
    /// <summary>"2013", or "2013 to 2015".</summary>
    public override string ToString() => Count == 1 ? First.ToString() : $"{First} to {Last}";
}
