using System.Globalization;
using Fspda.Numerics;
using static Fspda.Tests.RealDesigns;

namespace Fspda.Tests.Studies;

public class StaggeredCoverageTests
{
    private const int Draws = 40;

    [Theory]
    [InlineData(1, false)]
    [InlineData(2, false)]
    [InlineData(3, false)]
    [InlineData(6, false)]
    [InlineData(1, true)]
    [InlineData(2, true)]
    [InlineData(3, true)]
    [InlineData(6, true)]
    public void Bands_and_totals_cover_on_real_placebos_and_agree_with_the_interval(int units, bool isShort)
    {
        StaggeredResult[][] designs = [.. Names().Select(design => Studies(design, units, isShort))];
        double[] after = Coverage(at => at.Time >= 0);
        double[] before = Coverage(at => at.Time < 0);
        double totals = designs.SelectMany(studies => studies)
            .Average(study => Covers(study.Effect.Absolute.TotalLower, study.Effect.Absolute.TotalUpper));

        // The cross-fitted test promises 95% with up to 1.3 times the ideal width, which would cover 99%.
        Assert.All([after.Average(), before.Average(), totals], covered =>
            Promise.AssertShare(covered, Draws * designs.Length, 0.95, 0.99));

        // Leads can show a trend only if their bands are tight, and no design may hide behind the others.
        Promise.AssertShare(before.Average(), Draws * designs.Length, 0.95, 0.95);
        Assert.True(after.Concat(before).Min() >= 0.87);
        Assert.All(designs.SelectMany(studies => studies), study =>
        {
            double[] margins = [.. study.EventTime.Where(at => at.Time >= 0).Select(at => at.Upper.Value - at.Effect)];
            double mean = study.Units.Average(unit => margins[..unit.Data.PostPeriods].Average());
            Assert.True(mean >= (study.CrossFit.Upper - study.AverageEffect) * (1 - 1e-9));
        });

        double[] Coverage(Func<EventTimeEffect, bool> counts) =>
        [
            .. designs.Select(studies =>
                studies.Average(study => study.EventTime.Where(counts).Average(at => Covers(at.Lower, at.Upper)))),
        ];
    }

    /// <summary>Random units start in the first half of the post-period. A short history has eight periods.</summary>
    private static StaggeredResult[] Studies(string design, int units, bool isShort)
    {
        Panel panel = MadeUp.Read(TestFiles.Real($"placebos/{design}.csv"));
        int pre = int.Parse(design.Split('-')[^2], CultureInfo.InvariantCulture);
        int post = panel.Periods.Count - pre;
        var options = new FitOptions { From = isShort ? $"{pre - 8}" : null };
        var random = new RandomStream(1, units);
        int[] all = [.. Enumerable.Range(0, panel.Units.Count)];
        int[] delays = [.. Enumerable.Range(0, post / 2)];
        Intervention Treat(int unit) => new(panel.Units[unit], $"{pre + random.Sample(delays, 1)[0]}");

        return
        [
            .. Enumerable.Range(0, Draws)
                .Select(_ => Pda.Staggered(panel, [.. random.Sample(all, units).Select(Treat)], options)),
        ];
    }
}
