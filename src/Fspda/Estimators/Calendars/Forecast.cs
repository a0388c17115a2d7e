using Fspda.Numerics;

namespace Fspda.Estimators.Calendars;

/// <summary>A prediction with the variances that its own model gives it.</summary>
/// <param name="Path">In every row; one period ahead in the training rows.</param>
/// <param name="Periods">The variance of the error in each predicted row.</param>
/// <param name="Running">That of the mean error up to each predicted row.</param>
/// <param name="Step">That of the error one period ahead, were the coefficients known.</param>
internal sealed record Forecast(double[] Path, double[] Periods, double[] Running, double Step)
{
    /// <summary>The mean and variances of a mixture, to which the forecasts' disagreement adds.</summary>
    public static Forecast Mix(Forecast[] some, double[] weights, RowRange predicted)
    {
        double[] path = Vectors.Combine(Array.ConvertAll(some, own => own.Path), weights);
        double[][] apart = Array.ConvertAll(some, own => Vectors.Less(predicted.Of(own.Path), predicted.Of(path)));
        double[] Variances(Func<Forecast, double[]> own, Func<double[], double[]> errors) => Vectors.Combine(
            [.. some.Select((one, k) => own(one).Zip(errors(apart[k]), (v, error) => v + (error * error)).ToArray())],
            weights);
        return new Forecast(
            path,
            Variances(own => own.Periods, errors => errors),
            Variances(own => own.Running, errors => Vectors.RunningMeans(errors)),
            Vectors.Dot(weights, Array.ConvertAll(some, own => own.Step)));
    }
}
