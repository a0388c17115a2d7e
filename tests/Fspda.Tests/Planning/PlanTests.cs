using Fspda.Numerics;

namespace Fspda.Tests.Planning;

public class PlanTests
{
    private static readonly FitOptions Forward = new();
    private static readonly PlanSearch Pairs = new() { Horizons = [6], GroupSizes = [2] };

    private readonly double[][] series = MadeUp.Series(21, 80, 13);

    [Fact]
    public void Plans_obey_every_constraint_and_come_best_first()
    {
        var search = new PlanSearch
        {
            Horizons = [8, 4],
            GroupSizes = [2, 3],
            Include = ["x5"],
            NeverTreat = ["x1", "x2"],
            MaxShare = 0.215,
            Neighbours = [("shop", "next to"), ("x7", "x5")],
            CostPerUnit = 3,
        };

        PlanResult study = Pda.Plan(MadeUp.Panel(series), search, new() { Exclude = ["y"] });

        double?[] relative = [.. study.Plans.Select(plan => plan.Detectable.Relative)];
        Assert.Equal(relative.Order(), relative);
        Assert.Equal(4, study.Plans.DistinctBy(plan => (plan.Units.Count, plan.Detectable.Horizon)).Count());
        Assert.All(study.Plans, plan =>
        {
            double sum = plan.Units.Sum(unit => MadeUp.Panel(series)[unit].ToArray().Sum());
            Assert.Contains("x5", plan.Units);
            Assert.Empty(plan.Units.Intersect(["y", "x1", "x2"]));
            Assert.Equal(plan.Units.Contains("x7") ? [] : ["x7"], plan.Neighbours);
            Near.Equal(sum / series.Skip(1).Sum(own => own.Sum()), plan.Share);
            Assert.InRange(plan.Share.Value, 0, 0.215);
            Near.Equal(3 * plan.Detectable.Relative.Value * sum / 80 * plan.Detectable.Horizon, plan.Spend);
            Assert.Equal((80, 79 + plan.Detectable.Horizon), (plan.Start.Ordinal, plan.End.Ordinal));
        });
    }

    [Fact]
    public void The_method_is_auto_and_the_rehearsal_is_the_best_plans_own_fit()
    {
        Panel panel = MadeUp.Panel(series);
        PlanResult study = Pda.Plan(panel, Pairs with { Neighbours = [.. panel.Units.Zip(panel.Units.Skip(1))] });
        Plan best = study.Plans[0];

        FitResult fit =
            Pda.Fit(panel, new(best.Units, "74"), new() { Method = Method.Auto, Exclude = best.Neighbours });

        Assert.NotEmpty(best.Neighbours);
        Assert.Equal(fit.Inference.Calibrated.Upper, study.Rehearsal.Inference.Calibrated.Upper);
    }

    [Fact]
    public void The_answer_is_the_same_on_any_number_of_threads_and_in_any_unit_of_measure()
    {
        double[][] wide = MadeUp.Series(22, 50, 39);
        var search = new PlanSearch { Horizons = [5], GroupSizes = [2, 5] };
        Plan[] Plans(double scale, int threads) =>
        [
            .. Pda.Plan(
                MadeUp.Panel([.. wide.Select(own => own.Select(value => scale * value).ToArray())]),
                search,
                Forward,
                new() { Threads = threads }).Plans,
        ];

        Assert.All(Plans(1, 1).Zip(Plans(1024, 3)), pair =>
        {
            Assert.Equal(pair.First.Units, pair.Second.Units);
            Near.Equal(pair.First.Detectable.Relative.Value, pair.Second.Detectable.Relative, 1e-8);
        });
    }

    [Fact]
    public void A_pair_that_was_quiet_only_while_the_search_looked_is_found_out()
    {
        PlanResult before = Pda.Plan(MadeUp.Panel(series), Pairs, Forward);
        int noisy = MadeUp.Panel(series).FindUnit(before.Plans[0].Units[0]);
        Vectors.AddScaled(
            series[noisy].AsSpan(^before.HeldOutPeriods..), 3, MadeUp.Noise(new(5), before.HeldOutPeriods));

        PlanResult after = Pda.Plan(MadeUp.Panel(series), Pairs, Forward);

        Assert.DoesNotContain(before.Plans[0].Units[0], after.Plans[0].Units);
    }

    [Fact]
    public void The_best_plan_is_among_the_best_by_the_power_of_every_pair()
    {
        // Units differ in their noise, so there is something to find.
        double[][] uneven = MadeUp.Series(23, 120, 8, noise: 0.2);
        Array.ForEach([0, 2, 3, 5, 8], unit => Vectors.AddScaled(uneven[unit], 1, MadeUp.Noise(new(unit), 120)));
        Panel panel = MadeUp.Panel(uneven);
        string[][] ranked =
        [
            .. from one in panel.Units.Index()
               from other in panel.Units.Skip(one.Index + 1)
               let study = Pda.Power(panel, new() { Horizons = [6], Treated = [one.Item, other] })
               orderby study.Candidates[0].Horizons[0].Relative
               select (string[])[one.Item, other],
        ];

        Assert.Contains(Pda.Plan(panel, Pairs, Forward).Plans[0].Units.ToArray(), ranked[..2]);
    }

    [Theory]
    [InlineData(Transform.None)]
    [InlineData(Transform.Log)]
    public void On_made_up_panels_the_promised_lift_is_found_about_as_often_as_promised(Transform transform)
    {
        var options = new FitOptions { Transform = transform };
        bool[] found = [.. Enumerable.Range(0, 150).Select(seed =>
        {
            Panel panel =
                MadeUp.Panel([.. MadeUp.Series(seed, 66, 11).Select(own => own.Select(x => x + 9).ToArray())]);
            Plan best = Pda.Plan(panel, Pairs, options with { To = "59" }).Plans[0];
            FitResult fit = Pda.Fit(panel, new(best.Units, $"{best.Start}"), options);
            return fit.Inference.CrossFit.Lower + best.Detectable.MinimumDetectableEffect > 0;
        })];

        Assert.InRange(found.Average(one => one ? 1.0 : 0), 0.72, 0.90);
    }

    [Fact]
    public void What_cannot_be_met_is_refused_with_the_constraint_that_binds()
    {
        string[] most = [.. MadeUp.Panel(series).Units.Skip(1)];

        Assert.StartsWith("Include names 3 units", Refusal(Pairs with { Include = ["x1", "x2", "x3"] }));
        Assert.StartsWith("after NeverTreat, only 1 unit", Refusal(Pairs with { NeverTreat = most }));
        Assert.StartsWith("GroupSizes = 14 leaves no control", Refusal(Pairs with { GroupSizes = [14] }));
        Assert.StartsWith("MaxShare = 0.1 is too little for GroupSizes = 2", Refusal(Pairs with { MaxShare = 0.1 }));
        Assert.Contains("for the units in Include", Refusal(Pairs with { Include = ["y"], MaxShare = 0.01 }));
        Assert.StartsWith("Horizons = 75 needs at least 85", Refusal(Pairs with { Horizons = [75] }));
        Assert.StartsWith("in Neighbours, no unit is named", Refusal(Pairs with { Neighbours = [("y", "x99")] }));
        Assert.StartsWith(
            "Neighbours leaves no control",
            Refusal(Pairs with { Include = ["y"], Neighbours = [.. most.Select(unit => ("y", unit))] }));

        string Refusal(PlanSearch search) =>
            Assert.Throws<PanelException>(() => Pda.Plan(MadeUp.Panel(series), search)).Message;
    }

    [Fact]
    public void The_share_that_a_refusal_names_is_enough_and_a_size_that_it_rules_out_is_warned_of()
    {
        PanelException refusal =
            Assert.Throws<PanelException>(() => Pda.Plan(MadeUp.Panel(series), Pairs with { MaxShare = 0.1 }));
        double share = double.Parse(refusal.Remedies[0].Values[0], System.Globalization.CultureInfo.InvariantCulture);

        PlanResult study =
            Pda.Plan(MadeUp.Panel(series), Pairs with { GroupSizes = [2, 3], MaxShare = share }, Forward);

        Assert.Equal([2], study.Search.GroupSizes);
        Assert.Contains("impossible-size", study.Codes());
    }

    [Theory]
    [InlineData(1)]
    [InlineData(4)]
    [InlineData(14)]
    public void A_copy_or_a_total_of_other_units_changes_no_plan(int parts)
    {
        double[] sum = [.. series[0].Select((_, t) => Math.Round(series.Take(parts).Sum(own => own[t]), 3))];

        PlanResult study = Pda.Plan(MadeUp.Panel([.. series, sum]), Pairs, Forward);

        Assert.Equal(["x14"], study.Options.Exclude);
        Assert.Contains("total-as-control", study.Codes());
        Assert.Equal(Figures(Pda.Plan(MadeUp.Panel(series), Pairs, Forward)), Figures(study));

        static IEnumerable<(double?, double?)> Figures(PlanResult own) =>
            own.Plans.Select(plan => (plan.Detectable.Relative, plan.Share));
    }

    [Fact]
    public void A_share_is_of_the_amounts_even_in_logs_or_beside_a_unit_with_a_gap()
    {
        double? Share(double[][] own, Scale? scale = null) =>
            Pda.Plan(MadeUp.Panel(own), Pairs with { Include = ["y", "x1"] }, new() { Scale = scale }).Plans[0].Share;
        double usual = Share(series).Value;

        Near.Equal(usual, Share([.. series.Select(own => Array.ConvertAll(own, Math.Log))], Scale.Log));
        series[5][9] = double.NaN;
        Near.Equal(usual, Share(series), 1e-3);
    }

    [Fact]
    public void Working_days_go_on_skipping_the_weekend()
    {
        Period[] days =
        [
            .. Enumerable.Range(0, 112).Where(day => day % 7 < 5)
                .Select(day => Period.FromDate(new DateTime(2024, 1, 1).AddDays(day), Frequency.Day)),
        ];

        Plan plan = Pda.Plan(new Panel(MadeUp.Panel(series).Units, days, series), Pairs, Forward).Plans[0];

        Assert.Equal(("2024-04-22", "2024-04-29"), ($"{plan.Start}", $"{plan.End}"));
    }

    [Fact]
    public void It_can_be_cancelled_from_its_progress()
    {
        using var stop = new CancellationTokenSource();
        var run = new RunOptions { Cancellation = stop.Token, Progress = new Stopper(stop) };

        Assert.ThrowsAny<OperationCanceledException>(() => Pda.Plan(MadeUp.Panel(series), Pairs, null, run));
    }

    private sealed class Stopper(CancellationTokenSource stop) : IProgress<double>
    {
        public void Report(double value) => stop.Cancel();
    }
}
