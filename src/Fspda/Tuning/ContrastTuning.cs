namespace Fspda.Tuning;

/// <summary>The constants that set the interval of a difference between two groups.</summary>
internal static class ContrastTuning
{
    /// <summary>
    /// The part of two groups' past correlation that is taken to hold for their errors after the start. It is a noisy
    /// estimate, and a group's own drift does not show in it. This keeps a difference's interval from vanishing.
    /// </summary>
    public const double SharedPart = 0.8;
}
