namespace Fspda.Cli.Serving;

/// <summary>
/// What the page takes on, so that it cannot exhaust the computer. docs/guides/serve.md states these.
/// </summary>
internal sealed record PageLimits
{
    private const int Megabyte = 1_000_000;

    public int FileBytes { get; init; } = 200 * Megabyte;

    /// <summary>The options that come before the file, which may name every unit.</summary>
    public int OptionBytes { get; init; } = 4 * Megabyte;

    /// <summary>Units × periods, all of which the chart draws.</summary>
    public long Values { get; init; } = 10_000_000;

    /// <summary>
    /// Readings and analyses at one time, in all tabs. A browser opens six connections to a server, so this leaves it
    /// room to load the page and to hear a refusal.
    /// </summary>
    public int Jobs { get; init; } = 4;

    public PanelException FileTooLarge() => new(
        "too-large",
        $"the page takes files of up to {Phrase.Number((double)FileBytes / Megabyte)} MB. Compress this one with gzip, "
        + "keep only the part that you need, or use the command `fspda fit`, which takes larger ones.");

    public PanelException TooManyValues(Panel panel) => new(
        "too-large",
        $"the page takes up to {Phrase.Count(Values)} values, but this is {Phrase.Count(panel.Units.Count, "unit")} "
        + $"over {Phrase.Count(panel.Periods.Count, "period")}. Keep some rows with {Mention.Remedy("where")}, combine "
        + $"periods with {Mention.Remedy("per")}, or use the command `fspda fit`, which takes more.");

    public PanelException Busy() => new(
        "busy",
        $"fspda is at its limit of {Phrase.Count(Jobs, "job")} at once. Wait for the work in another tab to end, or "
        + "cancel it, and try again.");
}
