namespace Fspda.Designs;

internal static class PanelWindow
{
    public static (int First, int Last) FindWindow(this Panel panel, string? from, string? to) =>
        (from is null ? 0 : panel.FindPeriod(from, "--from"),
            to is null ? panel.Periods.Count - 1 : panel.FindPeriod(to, "--to"));
}
