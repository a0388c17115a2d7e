using Fspda.Numerics;
using static Fspda.Tuning.CalendarTuning;

namespace Fspda.Estimators.Calendars;

/// <summary>
/// One series on the calendar's terms and some of its own: a <see cref="GroupedRidge"/> for each shape of error,
/// averaged by their evidence.
/// </summary>
internal sealed class CalendarRegression
{
    /// <summary>A shape with less weight than this is not worth predicting with.</summary>
    private const double LeastWeight = 1e-4;

    private readonly GroupedRidge likeliest;

    /// <param name="basis">The rows and the terms of their dates.</param>
    /// <param name="target">The series. Only its training rows are read.</param>
    /// <param name="own">Further terms.</param>
    public CalendarRegression(CalendarBasis basis, double[] target, Term[] own)
    {
        Terms = [.. basis.Terms, .. own];
        Fit[] fits = Array.ConvertAll(basis.Views, view =>
        {
            (GroupedRidge.Products products, double[][] departures) = basis.Pose(view, target, own);
            return new Fit(view.Filter, new GroupedRidge(products, Terms), departures);
        });
        for (int update = 0; update < Updates; update++)
        {
            Array.ForEach(fits, fit => fit.Ridge.Update());
            double best = fits.Max(fit => fit.Ridge.Evidence);
            fits = update == 0 ? fits : Array.FindAll(fits, fit => !(fit.Ridge.Evidence < best - HopelessEvidence));
        }

        likeliest = fits.MaxBy(fit => fit.Ridge.Evidence)!.Ridge;
        double[] weights = Vectors.Softmax(Array.ConvertAll(fits, fit => EvidenceShare * fit.Ridge.Evidence));
        fits = [.. fits.Where((_, k) => weights[k] > LeastWeight)];
        weights = Vectors.Normalise(Array.FindAll(weights, weight => weight > LeastWeight));
        Coefficients = Vectors.Combine(Array.ConvertAll(fits, fit => fit.Ridge.Coefficients), weights);
        Forecast = Forecast.Mix(Array.ConvertAll(fits, fit => Predict(basis, target, fit)), weights, basis.Predicted);
    }

    public Term[] Terms { get; }

    public double[] Coefficients { get; }

    public Forecast Forecast { get; }

    /// <summary>What one part's terms add up to in each row.</summary>
    public double[] Sum(Part part)
    {
        double[] sum = new double[Forecast.Path.Length];
        foreach ((Term term, double coefficient) in Terms.Zip(Coefficients).Where(one => one.First.Part == part))
        {
            Vectors.AddScaled(sum, coefficient, term.Values);
        }

        return sum;
    }

    /// <summary>How much log likelihood would be lost without a part.</summary>
    public double EvidenceFor(Part part) => likeliest.Evidence - likeliest.EvidenceWithout(j => Terms[j].Part == part);

    private Forecast Predict(CalendarBasis basis, double[] target, Fit fit)
    {
        double[] path = new double[basis.Length];
        foreach ((Term term, double coefficient) in Terms.Zip(fit.Ridge.Coefficients))
        {
            Vectors.AddScaled(path, coefficient, term.Values);
        }

        // The rows up to the first have no past to go by, and get the mean gap.
        double[] gaps = Vectors.Less(target, path);
        double[] carried = new double[path.Length];
        Array.Fill(carried, Vectors.Mean(basis.Rows.Gather(gaps)));
        fit.Filter.Run(gaps, new double[basis.Rows.Count], carried);
        Vectors.AddScaled(path, 1, carried);

        double variance = fit.Ridge.Variance;
        double[] periods = new double[basis.Predicted.Count];
        double[] running = new double[periods.Length];
        double[] point = new double[Terms.Length];
        double[] sum = new double[Terms.Length];
        for (int t = 0; t < periods.Length; t++)
        {
            for (int j = 0; j < point.Length; j++)
            {
                point[j] = fit.Departures[j][t];
            }

            fit.Ridge.Reach(point);
            Vectors.AddScaled(sum, 1, point);
            periods[t] = variance * (fit.Filter.PeriodVariances[t] + Vectors.Dot(point, point));
            running[t] = variance * (fit.Filter.RunningVariances[t] + (Vectors.Dot(sum, sum) / (t + 1) / (t + 1)));
        }

        return new Forecast(path, periods, running, variance * fit.Filter.StepVariance);
    }

    private sealed record Fit(Ridges.ErrorFilter Filter, GroupedRidge Ridge, double[][] Departures);
}
