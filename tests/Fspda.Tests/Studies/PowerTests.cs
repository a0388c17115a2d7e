namespace Fspda.Tests.Studies;

public class PowerTests
{
    private readonly Panel panel = MadeUp.Panel(MadeUp.Series(17, 90, 10));

    [Fact]
    public void The_ranking_is_best_first_and_each_candidate_equals_its_own_analysis()
    {
        PowerResult ranked = Pda.Power(panel, new() { Horizons = [10, 3] });
        PowerResult alone = Pda.Power(panel, new() { Horizons = [3], Treated = ["x4"] });

        double?[] relative = [.. ranked.Candidates.Select(one => one.Horizons[0].Relative)];
        Assert.Equal(11, relative.Length);
        Assert.Equal(relative.Order(), relative);
        Near.Equal(
            alone.Candidates[0].Horizons[0].MinimumDetectableEffect,
            ranked.Candidates.Single(one => one.Units[0] == "x4").Horizons[1].MinimumDetectableEffect);
    }

    [Fact]
    public void The_curve_rises_from_about_the_tests_size_and_meets_the_power_at_the_detectable_effect()
    {
        HorizonPower usual = Assess(0.8);
        PowerPoint point = usual.Curve[9];

        Assert.Equal(usual.Curve.Select(p => p.Power).Order(), usual.Curve.Select(p => p.Power));
        Assert.InRange(usual.Curve[0].Power, 0.01, 0.12);
        Near.Equal(point.Effect, Assess(point.Power).MinimumDetectableEffect, 1e-7);

        HorizonPower Assess(double power) =>
            Pda.Power(panel, new() { Horizons = [8], Treated = ["y", "x1"], Power = power }).Candidates[0].Horizons[0];
    }

    [Fact]
    public void A_horizon_longer_than_the_history_allows_is_refused() => Assert.Contains(
        "Horizons = 88 needs at least 93 periods",
        Assert.Throws<PanelException>(() => Pda.Power(panel, new() { Horizons = [88] })).Message);

    [Theory]
    [InlineData(0, 0, 2)]
    [InlineData(1, 36, 40)]
    [InlineData(11, 36, 40)]
    public void A_recent_rise_in_noise_is_warned_of_and_a_steady_history_is_not(int noisy, int fewest, int most)
    {
        int warned = Enumerable.Range(0, 40).Count(seed =>
        {
            double[][] series = MadeUp.Series(seed, 90, 10);
            for (int unit = 0; unit < noisy; unit++)
            {
                Numerics.Vectors.AddScaled(series[unit].AsSpan(70), 2, MadeUp.Noise(new(seed, unit), 20));
            }

            return Pda.Power(MadeUp.Panel(series), new() { Horizons = [8], Treated = ["y"] })
                .Codes().Contains("unusual-recent-history");
        });

        Assert.InRange(warned, fewest, most);
    }

    [Fact]
    public void Counts_with_zeros_have_a_relative_effect()
    {
        double[][] counts =
            [.. MadeUp.Series(18, 60, 6).Select(x => x.Select(v => Math.Max(0, Math.Round(v - 9))).ToArray())];

        HorizonPower found =
            Pda.Power(MadeUp.Panel(counts), new() { Horizons = [5], Treated = ["y"] }).Candidates[0].Horizons[0];

        Assert.Contains(0, counts[0]);
        Near.Equal(found.MinimumDetectableEffect / counts[0].Average(), found.Relative);
    }
}
