using Fspda.Designs;
using Fspda.Intervals;
using Fspda.Numerics;

namespace Fspda.Studies.Rollouts;

/// <summary>The gaps of units that were each fitted alone. From the start on, errors are made from their own.</summary>
internal sealed class UnitEffects : CellEffects
{
    private readonly UnitFit?[] fits;
    private readonly int[] offsets;

    /// <summary>Each unit's residuals about their trend, on the calendar and of length 1.</summary>
    private readonly double[][] patterns;

    /// <summary>For each unit and row of its pre-period, the standard deviation of its residual.</summary>
    private readonly double[][] noise;

    /// <param name="design">The rollout.</param>
    /// <param name="fits">For each treated unit, its fit or null. Its post-period may be that after the end.</param>
    public UnitEffects(RolloutDesign design, UnitFit?[] fits)
        : base(design)
    {
        this.fits = fits;
        offsets = Array.ConvertAll(fits, fit => fit is null ? 0 : Array.IndexOf(design.Periods, fit.Periods[0]));
        (patterns, noise) = (new double[fits.Length][], new double[fits.Length][]);
        foreach ((int unit, UnitFit? fit) in fits.Index().Where(one => one.Item is not null))
        {
            Split split = fit!.Split;
            int[] clock = design.Clock[offsets[unit]..];
            double centre = clock.Take(split.Pre).Average();
            for (int row = 0; row < split.End; row = row + 1 == split.Pre ? split.Start : row + 1)
            {
                Gaps[offsets[unit] + row][unit] =
                    row < split.Pre ? fit.Estimate.Residuals[row] : fit.Estimate.Gaps[row];
                Reaches[offsets[unit] + row][unit] = clock[row] - centre;
            }

            patterns[unit] = new double[design.Rows];
            AboutTrend(fit.Estimate.Residuals).CopyTo(patterns[unit], offsets[unit]);
            Rollout.Patterns([patterns[unit]]);
            noise[unit] = Noise(fit);
        }
    }

    public Rollout Whole => Of(Fitted);

    private int[] Fitted => field ??= [.. Enumerable.Range(0, fits.Length).Where(unit => fits[unit] is not null)];

    /// <summary>Some of the fitted units, each counting by its weight.</summary>
    public Rollout Of(int[] units) =>
        Of(units, UnitWeights.Relative(Array.ConvertAll(units, unit => fits[unit]!.Weight), units.Length));

    /// <summary>A lead's band rests on the units' own noise.</summary>
    public override Influence? Of(Target target) => !IsOfLeads(target) ? null : Lead(
        target,
        (expected, freedom) => new(target.Mean(Gap), new double[expected.Length])
        {
            Expected = expected,
            Controls = freedom,
        });

    /// <summary>A test of many leads looks far into the tails, where the spread guards against an outlier.</summary>
    public override Influence OfLeads(Target target) =>
        Lead(target, (expected, freedom) => Blended(target, expected, freedom));

    public override EffectEstimate Mean(Target target) => Test([(target, 1)]);

    public override EffectEstimate Difference(Target first, Target second) => Test([(first, 1), (second, -1)]);

    /// <summary>
    /// A mean's error cannot be larger than the mean of its terms' errors. Where the bands, weighted as the average
    /// weights the times, would be narrower than its interval, they give way.
    /// </summary>
    public override double[]? Bands(Target[] times, double level)
    {
        Rollout whole = Whole;
        double[][] errors = Rollout.Patterns(whole.Errors(withEffects: true));
        double[][] own = Array.ConvertAll(whole.Units, unit => Interval.Leading(unit).Periods(unit, level)!);
        int Place(Cell cell) => Array.BinarySearch(Fitted, cell.Unit);
        double Own(Cell cell) => own[Place(cell)][cell.Row - offsets[cell.Unit] - fits[cell.Unit]!.Split.Start];
        double[] margins = Array.ConvertAll(times, time => Rollout.ScaleOfSum(
            Array.ConvertAll(time.Cells, cell => errors[Place(cell)]),
            [.. time.Cells.Zip(time.Weights, (cell, weight) => weight * Own(cell))]));
        double mean = times.Zip(margins, (time, margin) => margin
            * time.Cells.Sum(cell => whole.Counts[Place(cell)] / fits[cell.Unit]!.Split.Post)).Sum() / Fitted.Length;
        double? headline = Interval.Leading(whole).Margin(whole, whole.Counts, level);
        return mean > 0 ? Array.ConvertAll(margins, margin => margin * Math.Max(1, (headline ?? 0) / mean)) : null;
    }

    protected override void Lend(Target target, double[] errors)
    {
    }

    private static double[] AboutTrend(ReadOnlySpan<double> series)
    {
        double[] left = Vectors.Centred(series);
        double[] time = Vectors.Centred([.. Enumerable.Range(0, left.Length).Select(t => (double)t)]);
        Vectors.AddScaled(left, -Vectors.Dot(time, left) / Vectors.Dot(time, time), time);
        return left;
    }

    /// <summary>
    /// Each residual is judged by the others, so that a large one does not widen its own band. Nor may a trend widen
    /// it: it is never more than a random walk with the gaps' changes, less their mean, would wander.
    /// </summary>
    private static double[] Noise(UnitFit fit)
    {
        double[] residuals = fit.Estimate.Residuals.ToArray();
        int others = residuals.Length - 1;
        double[] changes = Vectors.Centred(Vectors.Changes(fit.Split.Before(fit.Estimate.Gaps)));
        double overfit = Math.Max(1, Vectors.RootMeanSquare(residuals) / (fit.Estimate.PreRmspe + double.Epsilon));
        double most = overfit * Math.Sqrt(Vectors.Dot(changes, changes));
        double sum = Vectors.Dot(residuals, residuals);
        return Array.ConvertAll(
            residuals, own => double.MinNumber(most, Math.Sqrt(Math.Max(0, sum - (own * own)) / others)));
    }

    /// <summary>An error made from each unit's noise, widened by as much as their residuals move together.</summary>
    private Influence Lead(Target target, Func<double[], double, Influence> make)
    {
        double[] expected = new double[Design.Units];
        foreach ((int i, (int unit, int row)) in target.Cells.Index())
        {
            expected[unit] += target.Weights[i] * noise[unit][row - offsets[unit]];
        }

        int[] units = Array.ConvertAll(target.Runs, run => target.Cells[run.Start].Unit);
        double[] scales = Array.ConvertAll(units, unit => expected[unit]);
        double together = Rollout.ScaleOfSum(Array.ConvertAll(units, unit => patterns[unit]), scales);
        double apart = Math.Sqrt(Vectors.Dot(scales, scales));
        Influence alone = make(expected, units.Sum(unit => fits[unit]!.Split.Pre - 1));

        // The noise is each unit's own, so only the number of its residuals limits what is known of it.
        return alone.Times(apart > 0 ? together / apart : 1) with { ExpectedFreedom = double.PositiveInfinity };
    }

    private Rollout Of(int[] units, double[] counts) =>
        new([.. units.Select(unit => fits[unit]!.Estimate)], [.. units.Select(unit => offsets[unit])], counts);

    private EffectEstimate Test((Target Target, int Sign)[] terms)
    {
        (int Unit, double Share)[] shares =
        [
            .. from term in terms
               from run in term.Target.Runs
               select (term.Target.Cells[run.Start].Unit, term.Sign * Vectors.Sum(term.Target.Weights.AsSpan(run))),
        ];
        Rollout part = Of([.. shares.Select(one => one.Unit)], [.. shares.Select(one => one.Share * shares.Length)]);
        return Margins.Estimate(part.Average, Interval.Leading(part).Test(part, Design.Options.Level));
    }
}
