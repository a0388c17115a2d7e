using Fspda.Numerics;
using Fspda.Tuning;

namespace Fspda.Estimators.Pooled;

/// <summary>
/// Predicts every unit's later periods from its past, by a weighted regression across the controls. It costs the number
/// of units times the square of the past's length. Every array over units has all of a design's.
/// </summary>
internal sealed class CohortRidge
{
    private readonly Past past;
    private readonly double[][] traits;
    private readonly double[] weights;
    private double[] means = [];
    private double[][] inverse = [];

    /// <summary>For each later period, the controls' weighted mean and their slopes without any prior guess.</summary>
    private (double Mean, double[] Slopes)[] smoothed = [];

    /// <param name="past">The periods before the origin.</param>
    /// <param name="covariates">Each one's values just before the origin.</param>
    /// <param name="controls">At least two units.</param>
    /// <param name="isLead">Whether it is to show a drift, which must then not pass for noise.</param>
    public CohortRidge(Past past, double[][] covariates, int[] controls, bool isLead)
    {
        (this.past, Controls) = (past, controls);
        (Scales, weights) = UnitNoise.Of(past, controls, aboutTrend: isLead);
        double[] level = Vectors.Combine(past.Values, [.. past.Values.Select(_ => 1.0 / past.Values.Length)]);

        // With the weight's inverse as a trait, the residuals' plain mean tends to zero, as well as their weighted one.
        double[] lightness = Array.ConvertAll(Scales, scale => Math.Pow(scale, 2 * RolloutTuning.WeightPower));
        traits = [.. new[] { level, Scales, lightness }.Concat(covariates).Select(Standardised).OfType<double[]>()];
    }

    public int[] Controls { get; }

    /// <summary>Each unit's noise, up to a factor.</summary>
    public double[] Scales { get; }

    /// <summary>For each later period, each control's error when it is left out; 0 for other units.</summary>
    public double[][] HeldOut { get; private set; } = [];

    /// <summary>For each later period, what it fails to predict of a steady drift of 1 in each period.</summary>
    public double[] Reaches { get; private set; } = [];

    private double[] Base => past.Values[^1];

    /// <summary>Fits the regression, and returns every unit's prediction for each later period.</summary>
    /// <param name="later">The periods to predict, of which only the controls' values are used.</param>
    /// <param name="times">Their places in time.</param>
    /// <param name="clusters">Each unit's cluster; null if each is its own.</param>
    public double[][] Fit(double[][] later, int[] times, int[]? clusters)
    {
        double[][] columns =
            [.. past.Values[..^1].Select(row => Vectors.Less(row, Base)), .. traits.Select(one => (double[])[.. one])];
        means = Array.ConvertAll(columns, Centre);
        double[][] changes = Array.ConvertAll(later, row => Vectors.Less(row, Base));
        double[] drifts = Array.ConvertAll(changes, Centre);
        double[] mean = Vectors.Combine(changes, [.. changes.Select(_ => 1.0 / changes.Length)]);
        double[] scratch = new double[weights.Length];
        double[][] products = [.. columns.Select((column, i) => Products(column, columns.AsSpan(0, i + 1)))];
        var priors = new ShapedPriors(
            products, Products(mean, columns), Products(mean, [mean])[0], Controls.Length, past.Times, times);
        inverse = priors.Inverse;

        double[][] predictions = new double[later.Length][];
        double[] ofBase = Times(Products(Base, columns));
        (HeldOut, smoothed) = (changes, new (double, double[])[later.Length]);
        double[] ages = [.. past.Times[..^1].Select(time => (double)past.Times[^1] - time)];
        Reaches = new double[later.Length];
        for (int t = 0; t < later.Length; t++)
        {
            double[] slopes = Times(Products(changes[t], columns));
            smoothed[t] = (Vectors.Dot(weights, later[t]) / Controls.Length, Vectors.Combine([slopes, ofBase], [1, 1]));
            Vectors.AddScaled(slopes, 1, priors.Guesses[t]);
            Reaches[t] = times[t] - past.Times[^1] + Vectors.Dot(ages, slopes.AsSpan(0, ages.Length));
            double[] predicted = predictions[t] = [.. Base];
            Vectors.Rescale(predicted, 1, drifts[t]);
            for (int i = 0; i < columns.Length; i++)
            {
                Vectors.AddScaled(predicted, slopes[i], columns[i]);
            }

            Array.Clear(HeldOut[t]);
            foreach (int unit in Controls)
            {
                HeldOut[t][unit] = later[t][unit] - predicted[unit];
            }
        }

        new HeldOutErrors(columns, inverse, weights, Controls).Make(HeldOut, clusters);
        return predictions;

        double[] Products(double[] column, ReadOnlySpan<double[]> others)
        {
            column.CopyTo(scratch, 0);
            Vectors.Multiply(scratch, weights);
            double[] found = new double[others.Length];
            Vectors.Dots(scratch, others, found);
            return found;
        }
    }

    /// <summary>
    /// The part of a unit's prediction that is a weighted sum of the controls' values in that period.
    /// </summary>
    public double Borrowed(int unit, int period)
    {
        (double sum, double[] slopes) = smoothed[period];
        for (int i = 0; i < slopes.Length; i++)
        {
            sum += slopes[i] * Feature(unit, i);
        }

        return sum;
    }

    /// <summary>The weight that each control's later value has in a weighted sum of units' predictions.</summary>
    public double[] Lenders(IReadOnlyList<(int Unit, double Weight)> sum)
    {
        int count = past.Values.Length - 1;
        double[] features = new double[means.Length];
        double total = 0;
        foreach ((int unit, double weight) in sum)
        {
            total += weight;
            for (int i = 0; i < features.Length; i++)
            {
                features[i] += weight * Feature(unit, i);
            }
        }

        double[] slopes = Times(features);
        double[] lenders = Vectors.Combine(
            [.. past.Values, .. traits],
            [.. slopes.AsSpan(0, count), -Vectors.Sum(slopes.AsSpan(0, count)), .. slopes.AsSpan(count)]);
        Vectors.Rescale(lenders, 1, (total / Controls.Length) - Vectors.Dot(slopes, means));
        Vectors.Multiply(lenders, weights);
        return lenders;
    }

    private double Feature(int unit, int column) => (column < past.Values.Length - 1
        ? past.Values[column][unit] - Base[unit]
        : traits[column - past.Values.Length + 1][unit]) - means[column];

    private double[] Times(double[] vector) => Array.ConvertAll(inverse, row => Vectors.Dot(row, vector));

    private double Centre(double[] column)
    {
        double mean = Vectors.Dot(weights, column) / Controls.Length;
        Vectors.Rescale(column, 1, -mean);
        return mean;
    }

    /// <summary>Null for a trait that is the same for all the controls, but for rounding.</summary>
    private double[]? Standardised(double[] trait)
    {
        double[] own = Array.ConvertAll(Controls, unit => trait[unit]);
        double mean = Vectors.Centre(own);
        double spread = Vectors.RootMeanSquare(own);
        double[] scaled = [.. trait];
        Vectors.Rescale(scaled, 1 / spread, -mean / spread);
        return spread > 1e-9 * Math.Abs(mean) ? scaled : null;
    }
}
