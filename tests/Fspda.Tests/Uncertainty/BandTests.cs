using static Fspda.Tests.RealDesigns;

namespace Fspda.Tests.Uncertainty;

public class BandTests
{
    [Fact]
    public void Bands_and_sums_cover_on_every_real_design_and_agree_with_the_interval()
    {
        FitResult[][] designs = [.. Names().Select(design => Fits(design, new()))];
        double[] periods = [.. designs.Select(fits => fits.MeanAfter(at => Covers(at.Lower, at.Upper)))];
        double[] sums =
            [.. designs.Select(fits => fits.MeanAfter(at => Covers(at.CumulativeLower, at.CumulativeUpper)))];

        Assert.All([periods, sums], covered => Assert.InRange(covered.Average(), 0.93, 0.99));
        Assert.All([.. periods, .. sums], covered => Assert.InRange(covered, 0.87, 1));
        Assert.All(designs.SelectMany(fits => fits), fit =>
        {
            CrossFitTest test = fit.Inference.CrossFit;
            double width = fit.Series.TakeLast(fit.Data.PostPeriods).Average(at => at.Upper - at.Lower).Value;
            Assert.True(width >= test.Upper - test.Lower);
            Near.Equal(test.Upper * fit.Data.PostPeriods, fit.Series[^1].CumulativeUpper);
        });
    }

    [Fact]
    public void The_level_under_differencing_is_covered_on_every_real_design()
    {
        double[] covered =
        [
            .. from design in Names()
               let fits = Fits(design, new() { Transform = Transform.Diff })
               select fits.Average(fit => Covers(fit.Effect.Absolute.AverageLower, fit.Effect.Absolute.AverageUpper)),
        ];

        Assert.InRange(covered.Average(), 0.93, 1);
        Assert.InRange(covered.Min(), 0.87, 1);
    }

    [Theory]
    [InlineData(Transform.Diff, Method.Forward)]
    [InlineData(Transform.LogDiff, Method.Forward)]
    [InlineData(Transform.Growth, Method.Forward)]
    [InlineData(Transform.LogDiff, Method.Auto)]
    public void A_step_shows_on_the_level_under_differencing(Transform transform, Method method)
    {
        Panel panel = MadeUp.Read(TestFiles.Sample("step-on-a-trend.csv"));
        FitResult fit = Pda.Fit(panel, MadeUp.From(45), new() { Transform = transform, Method = method });

        // The sample's step is 10%.
        Assert.InRange(fit.Effect.RelativeLower.Value, 0.01, 0.1);
        Assert.InRange(fit.Effect.RelativeUpper.Value, 0.1, 0.2);
        Assert.True(fit.Levels[fit.Data.PrePeriods].Lower > 0);
        Assert.Null(fit.Levels[fit.Data.PrePeriods - 1].Lower);
    }

    [Fact]
    public void The_level_band_allows_for_the_periods_of_anticipation()
    {
        double[] covered =
        [
            .. from seed in Enumerable.Range(0, 300)
               let walks = MadeUp.Series(seed, 60, 8).Select(x => x.Select((_, t) => x[..t].Sum()).ToArray())
               let fit = MadeUp.Fit([.. walks], 54, new() { Transform = Transform.Diff, Anticipation = 8 })
               let first = fit.Levels[fit.Data.PrePeriods]
               select Covers(first.Lower, first.Upper),
        ];

        Assert.InRange(covered.Average(), 0.92, 1);
    }

    [Fact]
    public void A_ballooning_interval_is_explained()
    {
        FitResult fit = Pda.Fit(MadeUp.Read(TestFiles.Sample("ballooning.csv")), MadeUp.From(30));

        string message = fit.Warnings.Single(warning => warning.Code == "wide-interval").Message;
        Assert.Contains("comes from a trend", message);
        Assert.Contains("Method = Auto", message);
    }

    [Fact]
    public void Nearly_every_interval_of_three_times_the_ideal_width_is_explained()
    {
        FitResult[] fits = [.. Enumerable.Range(0, 600).Select(seed => MadeUp.Fit(MadeUp.Series(seed, 60, 15), 30))];
        double ideal = fits.Select(fit => Math.Abs(fit.Effect.Average)).Order().ElementAt(570);
        ILookup<int, bool> warned = fits.ToLookup(
            fit => (int)((fit.Inference.CrossFit.Upper - fit.Effect.Average) / ideal / 1.5),
            fit => fit.Codes().Contains("wide-interval"));

        bool[] wide = [.. warned.Where(width => width.Key >= 2).SelectMany(width => width)];
        Assert.InRange(wide.Average(said => said ? 1.0 : 0), 0.9, 1);
        Assert.InRange(warned[0].Average(said => said ? 1.0 : 0), 0, 0.02);
    }
}
