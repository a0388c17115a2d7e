using System.Globalization;

namespace Fspda.Tests.Calibrating;

/// <summary>Real panels in which nothing happened. Each unit in turn goes through its own full fit.</summary>
public class RealPlaceboTests
{
    [Fact]
    public void Auto_seldom_cries_wolf_and_its_bands_cover()
    {
        FitResult[] fits = [.. Fits("basque-20-10", 20), .. Fits("germany-30-14", 30), .. Fits("hong-kong-30-8", 30)];

        // A test of size 5% gives more than 6 alarms among 56 units one time in fifty.
        Assert.Equal(56, fits.Length);
        Assert.InRange(fits.Count(fit => fit.Inference.Calibrated.PValue < 0.05), 0, 6);

        // A unit's periods miss together, so this is 95% less the standard error of 56 draws, and a little more.
        double covered = fits.Average(fit => fit.Series.TakeLast(fit.Data.PostPeriods).Average(Covered));
        Assert.InRange(covered, 0.91, 0.995);
    }

    private static double Covered(SeriesPoint point) => point.Lower <= 0 && point.Upper >= 0 ? 1 : 0;

    private static IEnumerable<FitResult> Fits(string design, int pre)
    {
        string[][] rows =
            [.. File.ReadLines(TestFiles.Real($"placebos/{design}.csv")).Skip(1).Select(line => line.Split(','))];
        Panel panel = MadeUp.Panel([.. Enumerable.Range(1, rows[0].Length - 1).Select(Column)]);
        var options = new FitOptions { Method = Method.Auto };
        return panel.Units.Select(unit => Pda.Fit(panel, new Intervention(unit, $"{pre}"), options));

        double[] Column(int j) => Array.ConvertAll(rows, row => double.Parse(row[j], CultureInfo.InvariantCulture));
    }
}
