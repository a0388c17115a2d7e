using Fspda.Numerics;

namespace Fspda.Tests.Studies;

public class PooledRolloutTests
{
    private const int Rows = 12;
    private const int Units = 45;

    private static readonly FitOptions Auto = new() { Method = Method.Auto };
    private static readonly Intervention[] Column = [Intervention.FromColumn("start")];

    public static TheoryData<Method> Pooling => [Method.Auto, Method.CallawaySantanna, Method.Imputation];

    public static TheoryData<Method> Methods =>
        [Method.Auto, Method.CallawaySantanna, Method.Imputation, Method.Did, Method.Forward];

    [Theory]
    [InlineData("plain")]
    [InlineData("gaps")]
    [InlineData("effects")]
    [InlineData("clusters")]
    [InlineData("not-yet")]
    public void Autos_interval_leads_and_joint_band_hold(string kind)
    {
        (bool Covers, bool Warns, bool Holds)[] runs = [.. Enumerable.Range(0, 120).Select(Run)];

        Assert.InRange(runs.Average(run => run.Covers ? 1 : 0), 0.92, 1);
        Assert.InRange(runs.Average(run => run.Warns ? 1 : 0), 0, 0.08);
        Assert.InRange(runs.Average(run => run.Holds ? 1 : 0), 0.9, 1);

        (bool, bool, bool) Run(int seed)
        {
            var random = new RandomStream(seed, 1);
            double[] slopes = [.. MadeUp.Noise(random, 15).Select(slope => kind == "effects" ? 1 + slope : 0)];
            double[][] shocks = Series(seed + 1000);
            double Change(int unit, int row) => kind switch
            {
                "gaps" => random.Uniform() < 0.1 ? double.NaN : 0,
                "effects" when row >= Start(unit) => slopes[unit] * (row - Start(unit) + 1),
                "clusters" => 2 * shocks[Cluster(unit)][row],
                _ => 0,
            };
            StaggeredResult result = Pda.Staggered(Panel(Series(seed), Change), Column, Auto with
            {
                Cluster = kind == "clusters" ? "cluster" : null,
                Comparison = kind == "not-yet" ? Comparison.NotYet : null,
            });

            double truth = slopes.Select((slope, unit) => slope * (Rows - Start(unit) + 1) / 2).Average();
            double At(int time) =>
                time < 0 ? 0 : (time + 1) * slopes.Where((_, unit) => Start(unit) + time < Rows).Average();
            return (
                result.Leading.Lower < truth && truth < result.Leading.Upper,
                result.Codes().Contains("pre-trend"),
                result.EventTime.All(at => at.JointLower < At(at.Time) && At(at.Time) < at.JointUpper));
        }
    }

    [Fact]
    public void Auto_errs_less_than_the_standard_method_where_units_follow_a_trend_unequally()
    {
        double Error(Method method) => Vectors.RootMeanSquare(
        [
            .. Enumerable.Range(0, 30).Select(seed =>
                Pda.Staggered(Panel(Series(seed, trend: 1)), Column, new() { Method = method }).AverageEffect),
        ]);

        Assert.InRange(Error(Method.Auto) / Error(Method.CallawaySantanna), 0, 0.7);
    }

    [Theory]
    [InlineData(Method.Auto)]
    [InlineData(Method.CallawaySantanna)]
    [InlineData(Method.Imputation)]
    [InlineData(Method.Did)]
    public void A_trend_before_the_start_shows_in_the_leads(Method method)
    {
        Panel panel = Panel(Series(1), (unit, row) => Start(unit) < Rows ? 5 * row : 0);

        StaggeredResult result = Pda.Staggered(panel, Column, new() { Method = method });

        Assert.Contains("pre-trend", result.Codes());
        Assert.Contains(result.EventTime, at => at.Time < 0 && (at.JointLower > 0 || at.JointUpper < 0));
        Assert.InRange(result.PreTrend.Drift.Value, 3.5, 7);
    }

    [Theory]
    [MemberData(nameof(Methods))]
    public void The_order_and_the_names_of_units_change_nothing(Method method)
    {
        var options = new FitOptions { Method = method, MaxPlacebos = 4 };
        int[] shuffled = new RandomStream(2).Sample([.. Enumerable.Range(0, Units)], Units);

        double[] Figures(int[] order)
        {
            StaggeredPlaceboResult study = Pda.PlaceboStaggered(Panel(Series(3), order: order), Column, options);
            return
            [
                study.Actual.Leading.Lower, study.Actual.Leading.Upper, study.Actual.PreTrend.PValue.Value,
                .. study.Actual.EventTime.Select(at => at.JointUpper ?? 0),
                .. study.Actual.Cohorts.Concat<EffectEstimate>(study.InSpace).Concat(study.InTime)
                    .Select(one => one.Upper ?? 0),
            ];
        }

        Assert.All(Figures(null).Zip(Figures(shuffled)), pair => Near.Equal(pair.First, pair.Second, 1e-7));
    }

    [Theory]
    [MemberData(nameof(Methods))]
    public void An_effect_moves_its_own_group_and_no_lead(Method method)
    {
        var options = new FitOptions { Method = method, Groups = ["half"] };
        StaggeredResult before = Pda.Staggered(Panel(Series(4)), Column, options);

        StaggeredResult after = Pda.Staggered(
            Panel(Series(4), (unit, row) => row >= Start(unit) ? 3 * (unit % 2) : 0), Column, options);

        Assert.Equal(["0", "1"], after.Groups.Select(group => group.Name));
        Near.Equal(before.Groups[0].Effect, after.Groups[0].Effect);
        Near.Equal(before.Contrasts[0].Effect - 3, after.Contrasts[0].Effect);
        Near.Equal(before.PreTrend.PValue.Value, after.PreTrend.PValue);
    }

    [Theory]
    [InlineData(Method.Auto, 0.15)]
    [InlineData(Method.CallawaySantanna, 1e-9)]
    [InlineData(Method.Imputation, 1e-9)]
    public void A_drift_of_the_breakdowns_size_moves_the_estimate_by_the_intervals_end(Method method, double slack)
    {
        // Auto also reads a unit's level and noise, which a drift changes a little.
        var options = new FitOptions { Method = method, Comparison = Comparison.Never };
        Panel Drifting(double drift) => Panel(
            Series(5), (unit, row) => Start(unit) < Rows ? (row >= Start(unit) ? 2 : 0) - (drift * (row - 3.5)) : 0);

        StaggeredResult found = Pda.Staggered(Drifting(0), Column, options);
        StaggeredResult undone = Pda.Staggered(Drifting(found.PreTrend.Breakdown.Value), Column, options);

        Near.Equal(1, (found.AverageEffect - undone.AverageEffect) / found.Leading.Lower, slack);
    }

    [Theory]
    [MemberData(nameof(Pooling))]
    public void One_cohort_with_one_period_before_it_is_enough(Method method)
    {
        Panel panel = Panel(Series(6), (unit, row) => unit < 15 && row > 0 ? 10 : 0);

        StaggeredResult result = Pda.Staggered(panel, [new(panel.Units.Take(15), "2")], new() { Method = method });

        Assert.InRange(10, result.Leading.Lower, result.Leading.Upper);
        Assert.Null(result.PreTrend.PValue);
    }

    [Theory]
    [MemberData(nameof(Pooling))]
    public void Without_a_never_treated_unit_the_last_to_start_are_left_out_by_name(Method method)
    {
        Panel panel = Panel(Series(7)[..15]);

        StaggeredResult result = Pda.Staggered(panel, Column, new() { Method = method });

        Assert.Equal(Comparison.NotYet, result.Options.Comparison);
        Assert.Equal(["u2", "u5", "u8", "u11", "u14"], result.Skipped.Select(unit => unit.Unit));
        Assert.Contains("unidentified-periods", result.Codes());
    }

    [Theory]
    [MemberData(nameof(Methods))]
    public void Money_withheld_gives_a_return_for_each_group(Method method)
    {
        Panel panel = Panel(Series(8), (unit, row) => row >= Start(unit) ? -20 : 0);

        StaggeredResult result =
            Pda.Staggered(panel, Column, new() { Method = method, SpendColumn = "spend", Groups = ["half"] });

        Assert.Equal(-600, result.Spend.Amount);
        Assert.Equal(-600, result.Groups.Sum(group => group.Spend.Amount));
        Assert.All(
            result.Groups.Select(group => group.Spend).Append(result.Spend),
            spend => Assert.True(spend.ReturnLower < spend.Return && Math.Abs(spend.Return.Value - 2) < 0.25));
    }

    [Fact]
    public void The_backtest_never_sees_a_treated_cell()
    {
        StaggeredCompareResult Compare(double effect) => Pda.CompareStaggered(
            Panel(Series(9), (unit, row) => row >= Start(unit) ? effect : 0),
            Column,
            new() { Comparison = Comparison.NotYet });

        (StaggeredCompareResult plain, StaggeredCompareResult moved) = (Compare(0), Compare(50));

        Assert.Equal(3, plain.Methods.Count);
        Assert.All(
            plain.Methods.Zip(moved.Methods),
            pair => Near.Equal(pair.First.BacktestRmspe.Value, pair.Second.BacktestRmspe));
    }

    /// <summary>The first 15 units start in three cohorts.</summary>
    private static int Start(int unit) => unit < 15 ? 6 + (2 * (unit % 3)) : Rows;

    /// <summary>Up to three units that share a start.</summary>
    private static int Cluster(int unit) => unit < 15 ? (unit % 3) + (unit / 6 * 3) : 4 + (unit / 3);

    /// <summary>A level, a loading on a common trend, and a persistent error.</summary>
    private static double[][] Series(int seed, double trend = 0.1)
    {
        var random = new RandomStream(seed);
        return [.. Enumerable.Range(0, Units).Select(_ => Unit(50 + (5 * random.Normal()), trend * random.Normal()))];

        double[] Unit(double level, double loading)
        {
            double error = random.Normal();
            return
            [
                .. Enumerable.Range(0, Rows)
                    .Select(row => level + (loading * row) + (error = (0.5 * error) + random.Normal())),
            ];
        }
    }

    private static Panel Panel(double[][] series, Func<int, int, double> change = null, int[] order = null)
    {
        order ??= [.. Enumerable.Range(0, series.Length)];
        double[] Cells(Func<int, int, double> value) =>
            [.. order.SelectMany(unit => Enumerable.Range(0, Rows).Select(row => value(unit, row)))];

        PanelColumn[] columns =
        [
            new("start", Cells((unit, _) => Start(unit) < Rows ? Start(unit) + 1 : 0)),
            new("cluster", Cells((unit, _) => Cluster(unit))),
            new("half", Cells((unit, _) => unit % 2)),
            new("spend", Cells((unit, row) => row >= Start(unit) ? -10 : 0)),
        ];
        return Fspda.Panel.Wrap(
            [.. order.Select((_, place) => $"u{place}")],
            [.. Enumerable.Range(1, Rows).Select(row => Period.FromNumber(row))],
            Cells((unit, row) => series[unit][row] + (change?.Invoke(unit, row) ?? 0)),
            new PanelDetails { Columns = columns });
    }
}
