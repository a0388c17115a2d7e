using System.Globalization;

namespace Fspda.Tests;

/// <summary>Real panels in which nothing happened. Each unit in turn goes through its own full fit.</summary>
internal static class RealDesigns
{
    public static string[] Names() =>
        [.. Directory.GetFiles(TestFiles.Real("placebos"), "*.csv").Select(Path.GetFileNameWithoutExtension).Order()];

    /// <summary>Takes a design's name, NAME-PRE-POST.</summary>
    public static FitResult[] Fits(string design, FitOptions options)
    {
        Panel panel = MadeUp.Read(TestFiles.Real($"placebos/{design}.csv"));
        int pre = int.Parse(design.Split('-')[^2], CultureInfo.InvariantCulture);
        return [.. panel.Units.Select(unit => Pda.Fit(panel, new Intervention(unit, $"{pre}"), options))];
    }

    /// <summary>1 if a band holds zero, else 0.</summary>
    public static double Covers(double? lower, double? upper) => lower <= 0 && upper >= 0 ? 1 : 0;

    /// <summary>The mean of a score over the periods from the start on, and then over the fits.</summary>
    public static double MeanAfter(this FitResult[] fits, Func<SeriesPoint, double> score) =>
        fits.Average(fit => fit.Series.TakeLast(fit.Data.PostPeriods).Average(score));
}
