using Fspda.Numerics;
using static Fspda.Tuning.CalendarTuning;

namespace Fspda.Estimators.Calendars;

/// <summary>The terms that are made of series: controls, covariates, and the target's own earlier years.</summary>
internal static class SeriesTerms
{
    /// <summary>
    /// A mean of the controls that move most like the target, and the nearest of them one by one. Likeness is judged in
    /// levels and in changes, and the fit finds which serves.
    /// </summary>
    public static IEnumerable<Term> Controls(double[] target, int[] columns, double[][] series, TrainingRows rows)
    {
        Term[] singles =
        [
            .. columns.Select((column, k) => Standardised(Part.Controls, column, series[k], rows)).OfType<Term>(),
        ];
        if (singles.Length == 0)
        {
            yield break;
        }

        double[] levels = Vectors.Centred(rows.Gather(target));
        double[] changes = Vectors.Changes(levels);
        double[][] known = Array.ConvertAll(singles, term => rows.Gather(term.Values));
        double[] inLevels = Vectors.Normalise(Array.ConvertAll(known, own => Likeness(levels, own)));
        double[] inChanges = Vectors.Normalise(Array.ConvertAll(known, own => Likeness(changes, Vectors.Changes(own))));
        yield return Mean(singles, inLevels, "mean by levels");
        yield return Mean(singles, inChanges, "mean by changes");
        int[] nearest =
        [
            .. Enumerable.Range(0, singles.Length)
                .OrderByDescending(k => inLevels[k] + inChanges[k])
                .ThenByDescending(k => Math.Abs(Vectors.Dot(levels, known[k])))
                .Take(MostSingleControls),
        ];
        foreach (int k in nearest)
        {
            yield return singles[k] with
            {
                Priors = [("by levels", inLevels[k]), ("by changes", inChanges[k]), ("any", 1.0 / nearest.Length)],
            };
        }
    }

    /// <summary>
    /// Each has a variance of its own, so that one which matters is not held back by many which do not.
    /// </summary>
    public static IEnumerable<Term> Covariates(PanelMatrix controls, int[] columns, int length, TrainingRows rows) =>
        from column in columns
        let term = Standardised(Part.Covariates, column, controls[column][..length].ToArray(), rows)
        where term is not null
        select term with { Priors = [("covariates", 1.0 / columns.Length), ($"covariate {column}", 1)] };

    /// <summary>
    /// For days: how far the same date stood out a year before, and the same weekday 52 weeks before. These find the
    /// holidays that nobody listed, which are too brief for the waves.
    /// </summary>
    public static IEnumerable<Term> Echoes(double[] target, RowDates? dates, int length, TrainingRows rows)
    {
        if (dates?.Step != 1 || !dates.SpanAYear(rows.End))
        {
            yield break;
        }

        double? Known(double day) =>
            Array.BinarySearch(dates.Days, day) is int row and >= 0 && rows.Contains(row) ? target[row] : null;
        double Surprise(double day)
        {
            double[] around = [.. ((int[])[-14, -7, 7, 14]).Select(by => Known(day + by)).OfType<double>().Order()];
            return Known(day) is double own && around.Length > 0
                ? own - ((around[(around.Length - 1) / 2] + around[around.Length / 2]) / 2)
                : 0;
        }

        static double SameDate(double day) => day < 366 ? -1 : DateOnly.FromDayNumber((int)day).AddYears(-1).DayNumber;
        double[] days = dates.Days[..length];
        yield return new Term(Part.TimeOfYear, Array.ConvertAll(days, day => Surprise(SameDate(day))), ("echo", 1));
        yield return new Term(Part.TimeOfYear, Array.ConvertAll(days, day => Surprise(day - 364)), ("echo", 1));
    }

    /// <summary>With a mean of 0 and a variance of 1 in the training rows, in place. Null if constant there.</summary>
    private static Term? Standardised(Part part, int column, double[] values, TrainingRows rows)
    {
        double[] known = rows.Gather(values);
        double size = Vectors.Dot(known, known);
        double mean = Vectors.Centre(known);
        if (GrowingRegression.IsConstant(Vectors.Dot(known, known), size))
        {
            return null;
        }

        double scale = 1 / Vectors.RootMeanSquare(known);
        Vectors.Rescale(values, 1, -mean);
        Vectors.Rescale(values, scale);
        return new Term(part, values) { Columns = [(column, scale)] };
    }

    /// <summary>
    /// The square of what a control explains over what it leaves. One that moves against it has none.
    /// </summary>
    private static double Likeness(double[] target, double[] control)
    {
        double sizes = Math.Sqrt(Vectors.Dot(target, target) * Vectors.Dot(control, control));
        double share = sizes > 0 ? Math.Pow(Math.Clamp(Vectors.Dot(target, control) / sizes, 0, 0.9999), 2) : 0;
        return Math.Pow(share / (1 - share), 2) + 1e-12;
    }

    private static Term Mean(Term[] singles, double[] weights, string prior) =>
        new(Part.Controls, Vectors.Combine(Array.ConvertAll(singles, term => term.Values), weights), (prior, 1))
        {
            Columns = [.. singles.Select((term, k) => (term.Columns[0].Column, weights[k] * term.Columns[0].Weight))],
        };
}
