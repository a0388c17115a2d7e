namespace Fspda.Designs;

/// <summary>Some units of a panel of ratios, taken together: their summed numerators over their denominators.</summary>
internal sealed class GroupRatio
{
    private readonly Window window;
    private readonly RatioParts parts;
    private readonly int[] units;

    /// <summary>Each unit's mean denominator before the start, by which it counts in a gap that was filled.</summary>
    private readonly double[] usual;

    private GroupRatio(Window window, RatioParts parts, int[] units, int pre)
    {
        (this.window, this.parts, this.units) = (window, parts, units);
        usual = Array.ConvertAll(
            units, unit => Own(parts.Denominators, unit).Take(pre).Where(double.IsFinite).DefaultIfEmpty().Average());
        Denominators = new double[window.Length];
        foreach ((int unit, double size) in units.Zip(usual))
        {
            foreach ((int row, double value) in Own(parts.Denominators, unit).Index())
            {
                Denominators[row] += double.IsNaN(value) ? size : value;
            }
        }
    }

    /// <summary>The group's sum in each period of the window.</summary>
    public double[] Denominators { get; }

    /// <summary>How much each of several units counted before the start.</summary>
    public double[]? Weights => units.Length > 1 && usual.Sum() > 0 ? usual : null;

    /// <summary>Null unless the panel is of ratios and the group has a unit.</summary>
    public static GroupRatio? Of(Window window, int[] units, int pre, FitOptions options)
    {
        if (options is { Denominator: not null, Weights: not null } && units.Length > 1)
        {
            throw new OptionException(
                "conflicting-options",
                $"{Mention.Of("weights")} does not go with {Mention.Of("denominator")}, under which a group's ratio is "
                + $"the ratio of its sums. Leave out {Mention.Of("weights")}.");
        }

        return window.Panel.Ratio is RatioParts parts && units.Length > 0 ? new(window, parts, units, pre) : null;
    }

    /// <summary>Puts the group's ratio in place of its units' mean, in each period in which it has one.</summary>
    /// <param name="mean">The mean of the units' ratios.</param>
    /// <param name="own">Each unit's ratios, with any gap filled.</param>
    public void Replace(double[] mean, double[][] own)
    {
        for (int row = 0; row < mean.Length; row++)
        {
            double sum = 0;
            for (int i = 0; i < units.Length; i++)
            {
                int cell = window.Offset(units[i]) + row;
                sum += double.IsNaN(parts.Denominators[cell]) ? own[i][row] * usual[i] : parts.Numerators[cell];
            }

            mean[row] = Denominators[row] > 0 ? sum / Denominators[row] : mean[row];
        }
    }

    private ArraySegment<double> Own(double[] grid, int unit) => new(grid, window.Offset(unit), window.Length);
}
