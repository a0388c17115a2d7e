using Fspda.Designs;
using Fspda.Estimators;
using Fspda.Numerics;
using Fspda.Uncertainty;

namespace Fspda.Studies.Effects;

/// <summary>How alike the treated series, its counterfactual and its main controls were before the start.</summary>
internal static class BalanceSummary
{
    private const int MostControls = 5;

    public static Balance Of(Design design, Estimate estimate)
    {
        LinearModel model = estimate.Model;
        IEnumerable<int> main = model.Columns
            .Zip(ModelSummary.Movements(design, model))
            .OrderByDescending(control => control.Second)
            .Take(MostControls)
            .Select(control => control.First);
        return new Balance
        {
            Treated = Profile(design, design.Target, null),
            Counterfactual = Profile(design, estimate.Counterfactual, null),
            Controls =
                [.. main.Select(column => Profile(design, design.Controls[column], design.Candidates.Name(column)))],
        };
    }

    private static SeriesProfile Profile(Design design, ReadOnlySpan<double> whole, string? unit) =>
        Profile(design.Split.Before(whole), design.Split.Before(design.Target), unit);

    public static SeriesProfile Profile(ReadOnlySpan<double> series, ReadOnlySpan<double> treated, string? unit)
    {
        double[] centred = Vectors.Centred(series);
        double[] time = Vectors.Centred([.. Enumerable.Range(0, series.Length).Select(t => (double)t)]);
        double? spread = Root(ModelSummary.TotalSumOfSquares(series));
        double? correlation = Vectors.Dot(centred, Vectors.Centred(treated))
            / spread / Root(ModelSummary.TotalSumOfSquares(treated));
        return new SeriesProfile
        {
            Unit = unit,
            Mean = Vectors.Mean(series),
            StandardDeviation = (spread ?? 0) / Math.Sqrt(series.Length - 1),
            Trend = spread is null ? 0 : Vectors.Dot(time, centred) / Vectors.Dot(time, time),
            Correlation = correlation is double value ? Math.Clamp(value, -1, 1) : null,
        };

        static double? Root(double? square) => square is double value ? Math.Sqrt(value) : null;
    }
}
