using Fspda.Numerics;
using static Fspda.Tuning.BlendTuning;

namespace Fspda.Estimators.Ridges;

/// <summary>
/// A regression on near controls with one shape of error and one strength of shrinkage. Its prior is that the target
/// follows their weighted mean, that a control's coefficient departs from its weight by about the weight's root, and
/// that the mean as a whole may need scaling.
/// </summary>
internal sealed class Ridge
{
    public required ErrorFilter Filter { get; init; }

    public required int[] Columns { get; init; }

    public required double[] Coefficients { get; init; }

    /// <summary>The prediction in the task's predicted rows.</summary>
    public required double[] Prediction { get; init; }

    /// <summary>The log marginal likelihood of the training rows, but for a constant.</summary>
    public required double Evidence { get; init; }

    /// <summary>The scale of the errors, which multiplies each of the filter's variances.</summary>
    public required double Variance { get; init; }

    /// <summary>What the coefficients' uncertainty adds to the filter's variance of the mean prediction.</summary>
    public required double Leverage { get; init; }

    /// <summary>One ridge for each strength of shrinkage.</summary>
    public static Ridge[] Fit(FilteredPanel panel, bool rescaled)
    {
        if (panel.Columns.Length == 0)
        {
            return Array.ConvertAll(Priors, _ => Alone(panel));
        }

        var near = new Neighbourhood(panel, rescaled);
        int count = near.Members.Length;
        int rows = near.Target.Length;
        double[] centre = near.Centre();
        double[][] departures = Array.ConvertAll(near.Members, k => panel.Departures[k]);

        // A feature is a control less the mean, or the mean itself. The point holds their later means.
        double[][] features = [.. near.Surprises, [.. centre]];
        double[] point = new double[count + 1];
        for (int k = 0; k < count && panel.Forecast.Length > 0; k++)
        {
            point[k] = near.Scales[k] * Vectors.Mean(departures[k]);
        }

        point[count] = Vectors.Dot(near.Weights, point);
        Vectors.Rescale(point.AsSpan(0, count), 1, -point[count]);
        Array.ForEach(near.Surprises, own => Vectors.AddScaled(own, -1, centre));
        double[] freedoms = Freedoms(features, near.Weights);
        for (int k = 0; k <= count; k++)
        {
            Vectors.Rescale(features[k], freedoms[k]);
            point[k] *= freedoms[k];
        }

        double rounding = GrowingRegression.RoundingError(Vectors.Dot(near.Target, near.Target), 0) + 1e-300;
        Vectors.AddScaled(near.Target, -1, centre);
        int[] columns = Array.ConvertAll(near.Members, k => panel.Columns[k]);
        return Array.ConvertAll(RidgeSolver.Solve(features, near.Target, point), solution =>
        {
            double[] coefficients = OfControls(solution.Coefficients, freedoms, near);
            double[] path = Vectors.Combine(departures, coefficients);
            Vectors.AddScaled(path, 1, panel.Forecast);
            double misfit = Math.Max(solution.Misfit, rounding);
            double determinants = solution.LogDeterminant + panel.Filter.LogDeterminant + near.LogDeterminant;
            return new Ridge
            {
                Filter = panel.Filter,
                Columns = columns,
                Coefficients = coefficients,
                Prediction = path,
                Evidence = -((rows * Math.Log(misfit)) + determinants) / 2,
                Variance = misfit / rows,
                Leverage = solution.Leverage,
            };
        });
    }

    /// <summary>With no control, the filter alone predicts.</summary>
    private static Ridge Alone(FilteredPanel panel)
    {
        double misfit = Vectors.Dot(panel.Target, panel.Target) + 1e-300;
        return new Ridge
        {
            Filter = panel.Filter,
            Columns = [],
            Coefficients = [],
            Prediction = [.. panel.Forecast],
            Evidence = -((panel.Target.Length * Math.Log(misfit)) + panel.Filter.LogDeterminant) / 2,
            Variance = misfit / panel.Target.Length,
            Leverage = 0,
        };
    }

    /// <summary>Each feature's prior standard deviation, scaled so that a row's mean square is 1.</summary>
    private static double[] Freedoms(double[][] features, double[] weights)
    {
        double[] freedoms = [.. weights.Select(Math.Sqrt), MeanFreedom];
        double size = features.Select((own, k) => Vectors.MeanSquare(own) * freedoms[k] * freedoms[k]).Sum();
        Vectors.Rescale(freedoms, size > 0 ? 1 / Math.Sqrt(size) : 0);
        return freedoms;
    }

    /// <summary>From the features' coefficients to those of the controls as they are in the panel.</summary>
    private static double[] OfControls(double[] solved, double[] freedoms, Neighbourhood near)
    {
        Vectors.Multiply(solved, freedoms);
        double[] coefficients = solved[..^1];
        Vectors.AddScaled(coefficients, 1 + solved[^1] - Vectors.Sum(coefficients), near.Weights);
        Vectors.Multiply(coefficients, near.Scales);
        return coefficients;
    }
}
