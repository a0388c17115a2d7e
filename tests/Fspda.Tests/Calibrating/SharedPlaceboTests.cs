using Fspda.Numerics;

namespace Fspda.Tests.Calibrating;

/// <summary>A placebo study of <c>auto</c> with enough controls that its fits share their own placebos.</summary>
public class SharedPlaceboTests
{
    private const int Start = 12;
    private const int Controls = 26;

    private static readonly FitOptions Auto = new() { Method = Method.Auto };

    [Fact]
    public void A_controls_later_outcomes_do_not_touch_its_own_weights()
    {
        double[][] series = MadeUp.Series(1, Start + 3, Controls);
        series[5] = [.. series[0].Zip(series[5], (treated, own) => treated + (0.1 * own))];
        PlaceboResult before = Pda.Placebo(MadeUp.Panel(series), MadeUp.From(Start), Auto);
        Vectors.Rescale(series[5].AsSpan(Start), 1, 0.25);

        PlaceboResult after = Pda.Placebo(MadeUp.Panel(series), MadeUp.From(Start), Auto);

        static PlaceboFit Own(IEnumerable<PlaceboFit> fits) => fits.Single(fit => fit.Unit == "x5");
        Assert.Equal(Controls, after.InSpace.Count);
        Near.Equal(Own(before.InSpace).Effect + 0.25, Own(after.InSpace).Effect, 1e-12);
        Assert.Equal(Own(before.InSpace).Gaps.Take(Start), Own(after.InSpace).Gaps.Take(Start));
    }

    [Fact]
    public void The_treated_units_later_outcomes_touch_no_width_of_a_fit_without_a_control()
    {
        double[][] series = MadeUp.Series(3, Start + 3, Controls);
        PlaceboResult before = Pda.Placebo(MadeUp.Panel(series), MadeUp.From(Start), Auto);
        Vectors.Rescale(series[0].AsSpan(Start), 1, 4);

        PlaceboResult after = Pda.Placebo(MadeUp.Panel(series), MadeUp.From(Start), Auto);

        Assert.Equal(10, after.LeaveOneOut.Count);
        Near.Equal(
            before.LeaveOneOut.Select(fit => fit.Calibrated.Upper + 4),
            after.LeaveOneOut.Select(fit => fit.Calibrated.Upper),
            1e-12);
    }

    [Fact]
    public void With_few_controls_a_placebo_is_that_controls_own_fit()
    {
        Panel panel = MadeUp.Panel(MadeUp.Series(2, Start + 3, 6));

        PlaceboFit placebo = Pda.Placebo(panel, MadeUp.From(Start), Auto).InSpace[2];

        FitResult own = Pda.Fit(panel, new Intervention(placebo.Unit, $"{Start}"), Auto with { Exclude = ["y"] });
        Near.Equal(own.Effect.Average, placebo.Effect, 1e-12);
    }
}
