using Fspda.Numerics;

namespace Fspda.Estimators.Calendars;

/// <summary>
/// The calendar model of one task. Where nothing is negative it is the mean of two regressions: one in which the parts
/// add up, and one in which they multiply.
/// </summary>
internal sealed class CalendarFit
{
    private readonly PanelMatrix controls;
    private readonly FitTask task;
    private readonly Version[] versions;
    private readonly double[] weights;

    /// <summary>The task's controls should be few: see <see cref="NearestControls"/>.</summary>
    public CalendarFit(PanelMatrix controls, FitTask task, CalendarBasis basis)
    {
        (this.controls, this.task) = (controls, task);
        double[] known = task.Rows.Gather(task.Target.Span);
        bool multiplies = controls.IsNeverNegative && known.Min() >= 0 && known.Max() > known.Min();
        versions = multiplies ? [Fit(basis, inLogs: false), Fit(basis, inLogs: true)] : [Fit(basis, inLogs: false)];
        weights = Array.ConvertAll(versions, _ => 1.0 / versions.Length);
        Forecast = Forecast.Mix(Array.ConvertAll(versions, own => own.Forecast), weights, task.Predicted);
    }

    public Forecast Forecast { get; }

    /// <summary>The parts that have terms.</summary>
    public IEnumerable<Part> Parts => versions[0].Regression.Terms.Select(term => term.Part).Distinct().Order();

    /// <summary>The coefficients are the slopes at the series' means, and all else is carried.</summary>
    public LinearModel Model()
    {
        double[] slopes = new double[task.Candidates.Length];
        foreach ((Version version, double weight) in versions.Zip(weights))
        {
            Vectors.AddScaled(slopes, weight, Slopes(version));
        }

        LinearModel model = LinearModel.Dense(task.Candidates, slopes).Centred(controls, task);
        double[] carried = new double[controls.Rows];
        Vectors.Less(Forecast.Path, model.Predict(controls)).CopyTo(carried, 0);
        return (model with { Carried = carried, Calendar = (Forecast, 1) }).Floored(controls);
    }

    /// <summary>How much log likelihood would be lost without a part.</summary>
    public double EvidenceFor(Part part) =>
        versions.Zip(weights, (version, weight) => weight * version.Regression.EvidenceFor(part)).Sum();

    /// <summary>
    /// What each of some parts adds in each row, in the series' own units. All but the holidays are about their
    /// training mean. Parts that multiply share what they make together in proportion to their logarithms.
    /// </summary>
    public double[][] Split(Part[] parts)
    {
        double[][] all = Array.ConvertAll(parts, _ => new double[Forecast.Path.Length]);
        foreach ((Version version, double weight) in versions.Zip(weights))
        {
            double[][] sums = Array.ConvertAll(parts, version.Regression.Sum);
            foreach (double[] sum in sums.Where((_, p) => parts[p] != Part.Holidays))
            {
                Vectors.Rescale(sum, 1, -Vectors.Mean(task.Rows.Gather(sum)));
            }

            for (int t = 0; t < Forecast.Path.Length; t++)
            {
                double slope = version.Scale.SlopeBack(version.Forecast.Path[t], sums.Sum(sum => sum[t]));
                for (int p = 0; p < parts.Length; p++)
                {
                    all[p][t] += weight * slope * sums[p][t];
                }
            }
        }

        return all;
    }

    private Version Fit(CalendarBasis basis, bool inLogs)
    {
        var scale = new Rescaling(task.Target.Span, task.Rows, basis.Length, inLogs);
        int[] units = controls.OutcomesAmong(task.Candidates);
        double[][] series = Array.ConvertAll(units, unit => inLogs
            ? Rescaling.Logs(controls[unit][..basis.Length], task.Rows)
            : controls[unit][..basis.Length].ToArray());
        Term[] own =
        [
            .. SeriesTerms.Echoes(scale.Values, controls.Dates, basis.Length, task.Rows),
            .. SeriesTerms.Covariates(controls, [.. task.Candidates.Except(units)], basis.Length, task.Rows),
            .. SeriesTerms.Controls(scale.Values, units, series, task.Rows),
        ];
        var regression = new CalendarRegression(basis, scale.Values, own);
        return new Version(scale, inLogs, regression, scale.Undo(regression.Forecast, task.Predicted));
    }

    private double[] Slopes(Version version)
    {
        double[] slopes = new double[task.Candidates.Length];
        foreach ((Term term, double coefficient) in version.Regression.Terms.Zip(version.Regression.Coefficients))
        {
            foreach ((int column, double weight) in term.Columns)
            {
                bool isLogged = version.InLogs && term.Part == Part.Controls;
                double unit = isLogged ? Rescaling.LogUnit(task.Rows.Gather(controls[column])) : 1;
                slopes[Array.IndexOf(task.Candidates, column)] += coefficient * weight / unit;
            }
        }

        Vectors.Rescale(slopes, version.Scale.Slope);
        return slopes;
    }

    private sealed record Version(Rescaling Scale, bool InLogs, CalendarRegression Regression, Forecast Forecast);
}
