using Fspda.Numerics;

namespace Fspda.Tests.Planning;

/// <summary>What <see cref="Pda.Plan"/> and <see cref="Pda.Power"/> promise together.</summary>
public class OneEngineTests
{
    private static readonly FitOptions Auto = PlanSearch.DefaultOptions;
    private static readonly PlanSearch Pairs = new() { Horizons = [4], GroupSizes = [2] };

    [Theory]
    [InlineData(Method.Auto, Transform.None, 1)]
    [InlineData(Method.Auto, Transform.Log, 2)]
    [InlineData(Method.Forward, Transform.None, 2)]
    public void A_plans_figure_is_that_of_a_power_analysis_times_the_allowance(
        Method method, Transform transform, int size)
    {
        Panel panel = MadeUp.Panel(MadeUp.Series(31, 40, 6));
        var options = new FitOptions { Method = method, Transform = transform };

        PlanResult study = Pda.Plan(panel, new() { Horizons = [3, 6], GroupSizes = [size, 3] }, options);

        Assert.InRange(study.Allowance, 1.05, 1.3);
        Assert.All(study.Plans.DistinctBy(plan => (plan.Units.Count, plan.Detectable.Horizon)), plan =>
        {
            var experiment = new Experiment { Horizons = [plan.Detectable.Horizon], Treated = plan.Units };
            double alone = Effect(Pda.Power(panel, experiment, options).Candidates[0]);
            Near.Equal(study.Allowance * alone, plan.Detectable.MinimumDetectableEffect, 1e-6);
        });
    }

    [Fact]
    public void A_unit_has_one_figure_whether_it_is_ranked_asked_about_or_the_only_plan()
    {
        Panel panel = MadeUp.Panel(MadeUp.Series(32, 40, 6));

        PowerResult ranked = Pda.Power(panel, new() { Horizons = [4] }, Auto);
        PowerResult asked = Pda.Power(panel, new() { Horizons = [4], Treated = ["x2"] }, Auto);
        PlanResult only = Pda.Plan(panel, Pairs with { GroupSizes = [1], Include = ["x2"] });

        double figure = Effect(asked.Candidates[0]);
        Near.Equal(figure, Effect(ranked.Candidates.Single(one => one.Units[0] == "x2")), 1e-6);
        Near.Equal(figure, only.Plans[0].Detectable.MinimumDetectableEffect, 1e-6);
    }

    [Theory]
    [InlineData(Method.Forward, Transform.None)]
    [InlineData(Method.Forward, Transform.Diff)]
    [InlineData(Method.Auto, Transform.None)]
    public void A_closed_store_comes_last_and_is_in_no_plan(Method method, Transform transform)
    {
        double[][] series = MadeUp.Series(33, 30, 6);
        series[0].AsSpan(24).Clear();
        var options = new FitOptions { Method = method, Transform = transform };

        PowerResult ranked = Pda.Power(MadeUp.Panel(series), new() { Horizons = [3] }, options);
        PlanResult study = Pda.Plan(MadeUp.Panel(series), Pairs, options);

        Assert.Equal(["y"], ranked.Candidates[^1].Units);
        Assert.Contains("closed-unit", ranked.Codes());
        Assert.DoesNotContain("y", study.Plans.SelectMany(plan => plan.Units));
    }

    [Theory]
    [InlineData(0.1)]
    [InlineData(0.8)]
    public void False_alarms_do_not_count_as_finds(double power)
    {
        double[][] series = MadeUp.Series(34, 30, 6);
        var experiment = new Experiment { Horizons = [3], Treated = ["y"], Power = power };
        double steady = Effect(Pda.Power(MadeUp.Panel(series), experiment).Candidates[0]);
        Vectors.Rescale(series[0].AsSpan(24), 1, 100);

        PowerCandidate broken = Pda.Power(MadeUp.Panel(series), experiment).Candidates[0];

        Assert.InRange(broken.Horizons[0].Curve[0].Power, 0, 0.0251);
        Assert.True(Effect(broken) > 10 * steady);
    }

    [Theory]
    [InlineData(0.02)]
    [InlineData(0.05)]
    public void A_power_that_no_effect_is_needed_for_is_refused(double power) => Assert.Equal(
        "power",
        Assert.Throws<OptionException>(() =>
            Pda.Power(MadeUp.Panel(MadeUp.Series(1, 30, 3)), new() { Horizons = [3], Power = power })).Place.Option);

    [Fact]
    public void With_auto_the_promised_lift_is_found_about_as_often_as_promised()
    {
        // The error of a share of 60 is 5 points. Each panel is tried with a rise and a fall, which lessens that.
        (LeadingTest Test, double Lift, double Allowance)[] trials = [.. Enumerable.Range(0, 60).Select(seed =>
        {
            Panel panel = MadeUp.Panel(MadeUp.Series(seed, 34, 6));
            PlanResult study = Pda.Plan(panel, Pairs, Auto with { To = "29" });
            Plan best = study.Plans[0];
            FitResult fit = Pda.Fit(panel, new(best.Units, $"{best.Start}"), Auto);
            return (fit.Inference.Leading, best.Detectable.MinimumDetectableEffect, study.Allowance);
        })];
        static double Found(LeadingTest test, double lift) =>
            (test.Lower + lift > 0 ? 0.5 : 0) + (test.Upper - lift < 0 ? 0.5 : 0);

        // The allowance is for real panels, whose quiet spells end. These are steady, so the promise holds without it.
        Assert.InRange(trials.Average(one => Found(one.Test, one.Lift / one.Allowance)), 0.8 - 0.12, 0.8 + 0.12);
    }

    [Theory]
    [InlineData(1, 6)]
    [InlineData(2, 3)]
    public void Order_names_and_seed_change_no_plan_where_the_groups_are_too_many_to_try(int cells, int size)
    {
        double[][] series = MadeUp.Series(35, 60, 35);
        var search = new PlanSearch { Horizons = [4], GroupSizes = [size], Cells = cells, MaxShare = 0.17 };
        PlanResult first = Pda.Plan(MadeUp.Panel(series), search, new());

        PlanResult turned = Pda.Plan(MadeUp.Panel([.. Enumerable.Reverse(series)]), search, new() { Seed = 7 });

        static int Number(string unit) => unit == "y" ? 0 : int.Parse(unit[1..], provider: null);
        Assert.Equal(first.GroupsTried, turned.GroupsTried);
        Assert.Equal(first.Codes(), turned.Codes());
        Assert.All(first.Plans.Zip(turned.Plans), pair =>
        {
            Assert.Equal(pair.First.Units.Select(Number), pair.Second.Units.Select(unit => 35 - Number(unit)).Order());
            Near.Equal(pair.First.Detectable.Relative.Value, pair.Second.Detectable.Relative, 1e-7);
        });
    }

    [Fact]
    public void Order_changes_no_calibrated_ranking_where_only_some_units_are_placebos()
    {
        double[][] series = MadeUp.Series(36, 14, 63);
        double[] Figures(double[][] own) =>
            [.. Pda.Power(MadeUp.Panel(own), new() { Horizons = [4] }, new() { Calibrate = true })
                .Candidates.Select(Effect)];

        Assert.All(
            Figures(series).Zip(Figures([.. Enumerable.Reverse(series)])),
            pair => Near.Equal(pair.First, pair.Second, 1e-6));
    }

    private static double Effect(PowerCandidate candidate) => candidate.Horizons[0].MinimumDetectableEffect;
}
