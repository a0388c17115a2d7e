using Fspda.Designs;
using Fspda.Intervals;
using Fspda.Numerics;
using Fspda.Uncertainty;

namespace Fspda.Studies.Effects;

/// <summary>Fits each group of the treated units as a series of its own, and sets them against each other.</summary>
internal sealed class GroupFits
{
    /// <summary>With more groups, pairs are too many to read, so only the first is set against each.</summary>
    private const int MostPairedGroups = 12;

    private readonly string[] names;
    private readonly Estimate[] estimates;
    private readonly FitResult[] fits;
    private readonly double level;

    public GroupFits(Design design, FitOptions options, RunOptions run)
    {
        FitOptions own = options with { Groups = [], Spend = null, Conformal = false };
        level = options.Level;
        names = Array.ConvertAll(design.Groups, group => group.Name);
        estimates = Array.ConvertAll(design.Groups, group => FitStudy.Fit(group.Design, own, run.Silent()));
        fits = [.. design.Groups.Zip(estimates, (group, one) => FitStudy.Describe(group.Design, one, own, run))];
    }

    public GroupEffect[] Effects =>
    [
        .. fits.Select((fit, i) => new GroupEffect(names[i], fit.Treated.Count, Of(fit))
        {
            Fit = fit,
            Spend = fit.Spend,
        }),
    ];

    public GroupContrast[] Contrasts =>
    [
        .. from first in Enumerable.Range(0, names.Length <= MostPairedGroups ? names.Length : 1)
           from second in Enumerable.Range(first + 1, names.Length - first - 1)
           select new GroupContrast(names[first], names[second], Difference(estimates[first], estimates[second])),
    ];

    /// <summary>
    /// One for each kind that the whole does not have. They take a code of their own, since the verdict on the whole
    /// follows the codes.
    /// </summary>
    public IEnumerable<Warning> Warnings(Warning[] whole) =>
        from fit in fits.Index()
        from warning in fit.Item.Warnings.DistinctBy(warning => warning.Code)
        where Array.TrueForAll(whole, known => known.Code != warning.Code)
        group (Name: names[fit.Index], Warning: warning) by warning.Code into having
        let others = having.Skip(1).Select(one => one.Name).ToArray()
        select new Warning(
            "group-warning",
            $"For the group {Phrase.Quote(having.First().Name)}"
            + $"{(others.Length == 0 ? "" : $", and likewise {Phrase.QuotedList(others)}")}: "
            + having.First().Warning.Wording,
            having.First().Warning.Place);

    private static EffectEstimate Of(FitResult fit) => Of(fit.Effect.Average, fit.Inference.Leading);

    private static EffectEstimate Of(double effect, LeadingTest? test) => new(effect)
    {
        StandardError = test?.StandardError,
        Lower = test?.Lower,
        Upper = test?.Upper,
        PValue = test?.PValue,
    };

    private EffectEstimate Difference(Estimate first, Estimate second)
    {
        double effect = first.Average - second.Average;
        return Of(effect, Interval.Leading(first).Difference(first, second)?.Test(effect, level, 0, 0).AsLeading());
    }
}
