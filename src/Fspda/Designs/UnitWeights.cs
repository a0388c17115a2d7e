namespace Fspda.Designs;

/// <summary>How much each treated unit counts. Only periods before the start are read, which it cannot move.</summary>
internal static class UnitWeights
{
    /// <summary>Each unit's mean of a column over the window's first rows; null without a column.</summary>
    public static double[]? Of(Window window, int rows, Assignment assignment, string? name)
    {
        if (name is null)
        {
            return null;
        }

        if (assignment.Units.Length < 2 && assignment.AlsoTreated.Count == 0)
        {
            throw new OptionException(
                "conflicting-options",
                $"{Mention.Of("weights")} weighs several treated units against each other. Name at least two in "
                + $"{Mention.Of("treated")}, or leave it out.");
        }

        Panel panel = window.Panel;
        (string column, double[] values) = string.Equals(name, panel.Outcome, StringComparison.OrdinalIgnoreCase)
            ? (name, panel.Values)
            : panel.FindVariable(name, option: "weights");
        return Array.ConvertAll(assignment.Units, unit =>
        {
            double[] known = Array.FindAll(values[window.Offset(unit)..(window.Offset(unit) + rows)], double.IsFinite);
            return known.Length > 0 && known.Min() >= 0 && known.Max() > 0 ? known.Average() : throw new PanelException(
                "bad-weights",
                $"the column {Phrase.Quote(column)} has "
                + (known.Length == 0 ? "no value" : known.Min() < 0 ? "a value below 0" : "only zeros")
                + $" for {Phrase.Quote(panel.Units[unit])} before the start, so it cannot weigh that unit. Give "
                + $"{Mention.Of("weights")} a column of sizes, such as population.",
                new Place { Unit = panel.Units[unit], Column = column, Option = "weights" });
        });
    }

    /// <summary>The weights on a scale where they average 1. Without any, each unit has 1.</summary>
    public static double[] Relative(double[]? weights, int units)
    {
        double mean = weights?.Average() ?? 1;
        return [.. Enumerable.Range(0, units).Select(unit => (weights?[unit] ?? 1) / mean)];
    }

    /// <summary>The number of units whose plain mean is as steady as the weighted one.</summary>
    public static int Effective(double[]? weights, int units) =>
        units == 0 ? 0 : (int)Math.Round(units / Relative(weights, units).Average(weight => weight * weight));
}
