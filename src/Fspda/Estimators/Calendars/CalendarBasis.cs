using Fspda.Estimators.Ridges;
using Fspda.Numerics;

namespace Fspda.Estimators.Calendars;

/// <summary>
/// What all calendar fits on the same rows share: the terms of the dates, and their products under each shape of
/// error. That is the only work which grows as the rows times the square of the terms. Threads may share it.
/// </summary>
internal sealed class CalendarBasis
{
    /// <summary>
    /// From white noise to a random walk, by way of movements that fade and of slow drifts under noise.
    /// </summary>
    private static readonly ErrorShape[] Shapes =
    [
        new(Noise: 1, Walk: 0.0005),
        new(Noise: 1, Walk: 0.01),
        new(Noise: 1, Walk: 0.15),
        new(Noise: 0.3, Walk: 1),
        new(Persistence: 0.4, Walk: 0.005),
        new(Noise: 2, Persistence: 0.85, Walk: 0.003),
        new(Noise: 0.4, Persistence: 0.75, Walk: 0.005),
        new(Persistence: 0.8, Walk: 0.02),
    ];

    public CalendarBasis(RowDates? dates, FitTask task)
    {
        Rows = task.Rows;
        Predicted = task.Predicted;
        Length = Math.Max(Rows.End, Predicted.End);
        Terms = DateTerms.Of(dates, Length, Rows.End);
        double[][] surprises = Array.ConvertAll(Terms, _ => new double[Rows.Count - 1]);
        double[] forecasts = new double[Length];
        Views = Array.ConvertAll(Shapes, shape =>
        {
            var filter = new ErrorFilter(shape, task);
            double[][] departures =
                [.. Terms.Select((term, j) => Filter(filter, term.Values, surprises[j], forecasts))];
            return new View(filter, Cholesky.Products(surprises), departures);
        });
    }

    public TrainingRows Rows { get; }

    public RowRange Predicted { get; }

    /// <summary>The number of rows that a fit reads or predicts.</summary>
    public int Length { get; }

    public Term[] Terms { get; }

    public View[] Views { get; }

    /// <summary>
    /// The normal equations of a target on these terms and some of its own, with all terms' departures.
    /// </summary>
    public (GroupedRidge.Products Products, double[][] Departures) Pose(View view, double[] target, Term[] own)
    {
        double[][] series = [.. Terms.Concat(own).Select(term => term.Values)];
        double[] surprises = new double[Rows.Count - 1];
        double[] forecasts = new double[Length];
        double[][] products = [.. view.Products, .. own.Select((_, k) => new double[Terms.Length + k + 1])];
        double[][] departures = [.. view.Departures, .. own.Select(_ => Array.Empty<double>())];
        for (int j = Terms.Length; j < series.Length; j++)
        {
            departures[j] = Filter(view.Filter, series[j], surprises, forecasts);
            Vectors.Dots(view.Filter.Transposed(surprises), series.AsSpan(0, j + 1), products[j]);
        }

        double[] withTarget = new double[series.Length];
        view.Filter.Run(target, surprises, forecasts);
        Vectors.Dots(view.Filter.Transposed(surprises), series, withTarget);
        double total = Vectors.Dot(surprises, surprises);
        return (new(products, withTarget, total, surprises.Length, view.Filter.LogDeterminant), departures);
    }

    private double[] Filter(ErrorFilter filter, double[] series, double[] surprises, double[] forecasts)
    {
        filter.Run(series, surprises, forecasts);
        return Vectors.Less(Predicted.Of(series), Predicted.Of(forecasts));
    }

    /// <summary>The terms of the dates under one shape of error.</summary>
    /// <param name="Filter">The shape's filter.</param>
    /// <param name="Products">The products of the terms' surprises.</param>
    /// <param name="Departures">Each term in the predicted rows, less the forecast from its own past.</param>
    internal sealed record View(ErrorFilter Filter, double[][] Products, double[][] Departures);
}
