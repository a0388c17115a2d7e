using Fspda.Designs;
using Fspda.Numerics;

namespace Fspda.Studies.Rollouts;

/// <summary>
/// The units' mean gap at each distance in time from their starts, with a band for each and one for all.
/// </summary>
internal static class EventStudy
{
    private const double UsualLevel = 0.95;

    /// <summary>The cells at each time, earliest first.</summary>
    public static Target[] Times(RolloutDesign design, Cell[] cells) =>
    [
        .. cells.GroupBy(design.Time).OrderBy(time => time.Key).Select(time => Target.OfCells(design, [.. time])),
    ];

    public static EventTimeEffect[] Of(CellEffects effects, Target[] leads, Target[] lags)
    {
        Target[] times = [.. leads, .. lags];
        Influence?[] influences = Array.ConvertAll(times, effects.Of);
        Calibrating.StudentError?[] errors = Array.ConvertAll(influences, effects.Error);
        double level = effects.Design.Options.Level;
        double?[] each = Margins(level);
        double?[] usual = level == UsualLevel ? each : Margins(UsualLevel);
        double?[] joint = Margins(JointLevel([.. influences.Where((_, k) => each[k] is not null)], level));
        return [.. times.Select(Point)];

        double?[] Margins(double at)
        {
            double[]? own = effects.Bands(lags, at);
            return [.. errors.Select((error, k) =>
                error?.HalfWidth(at) ?? (k < leads.Length ? null : own?[k - leads.Length]))];
        }

        EventTimeEffect Point(Target time, int k)
        {
            double effect = time.Mean(effects.Gap);
            return new EventTimeEffect
            {
                Time = effects.Design.Time(time.Cells[0]),
                Effect = effect,
                StandardError = usual[k] / Distributions.NormalCritical(UsualLevel),
                Lower = effect - each[k],
                Upper = effect + each[k],
                JointLower = effect - joint[k],
                JointUpper = effect + joint[k],
                Units = time.Runs.Length,
            };
        }
    }

    /// <summary>
    /// The level at which every band must be drawn for all to hold at once. Hunter's bound on the chance that some
    /// error exceeds c is that of the first, plus exp(−c²/2)·arccos|ρ|/π for each later one, with ρ its correlation
    /// with the one before. It needs no random draws, and is never taken above Bonferroni's.
    /// </summary>
    private static double JointLevel(Influence?[] errors, double level)
    {
        double turns = errors.Zip(errors.Skip(1), (one, next) =>
            Math.Acos(one is null || next is null ? 0 : Math.Min(1, Math.Abs(one.Correlation(next))))).Sum() / Math.PI;
        double low = Distributions.NormalCritical(level);
        double high = Distributions.NormalCritical(1 - ((1 - level) / Math.Max(1, errors.Length)));
        while (high - low > 1e-12)
        {
            double c = (low + high) / 2;
            bool holds = Distributions.NormalPValue(c) + (turns * Math.Exp(-c * c / 2)) <= 1 - level;
            (low, high) = holds ? (low, c) : (c, high);
        }

        return 1 - Distributions.NormalPValue(high);
    }
}
