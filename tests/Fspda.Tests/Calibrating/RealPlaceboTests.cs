namespace Fspda.Tests.Calibrating;

public class RealPlaceboTests
{
    [Fact]
    public void Auto_seldom_cries_wolf_and_its_bands_cover()
    {
        string[] designs = ["basque-20-10", "germany-30-14", "hong-kong-30-8"];
        FitResult[] fits = [.. designs.SelectMany(design => RealDesigns.Fits(design, new() { Method = Method.Auto }))];

        // A test of size 5% gives more than 6 alarms among 56 units one time in fifty.
        Assert.Equal(56, fits.Length);
        Assert.InRange(fits.Count(fit => fit.Inference.Calibrated.PValue < 0.05), 0, 6);

        // A unit's periods miss together, so this is 95% less the standard error of 56 draws, and a little more.
        Assert.InRange(fits.MeanAfter(point => RealDesigns.Covers(point.Lower, point.Upper)), 0.91, 0.995);
        Assert.InRange(fits.MeanAfter(at => RealDesigns.Covers(at.CumulativeLower, at.CumulativeUpper)), 0.91, 0.995);
        Assert.InRange(fits.Count(fit => fit.Series.Any(at => at.JointLower > 0 || at.JointUpper < 0)), 0, 6);
    }

    [Fact]
    public void The_joint_test_of_three_outcomes_seldom_cries_wolf()
    {
        double?[] joint = [.. RealDesigns.Names().SelectMany(design =>
        {
            // A design's units are dealt out in turn to the outcomes.
            Panel whole = MadeUp.Read(TestFiles.Real($"placebos/{design}.csv"));
            string[] units = [.. whole.Units.Take(whole.Units.Count / 3)];
            Panel[] outcomes = [.. Enumerable.Range(0, 3).Select(outcome => new Panel(
                units, whole.Periods, [.. units.Select((_, unit) => whole.Series((3 * unit) + outcome).ToArray())]))];
            return units.Select(unit => Pda.FitOutcomes(outcomes, new(unit, design.Split('-')[^2])).JointPValue);
        })];

        Assert.InRange(joint.Average(p => p < 0.05 ? 1.0 : 0), 0.01, 0.07);
    }
}
