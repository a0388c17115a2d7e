using System.Collections;
using System.Reflection;
using CsCheck;
using Fspda.Numerics;

namespace Fspda.Tests.Studies;

/// <summary>No number of a result depends on the units' order or names, and none of a fit on the seed.</summary>
public class LuckTests
{
    private const int Post = 4;

    /// <summary>From far more periods than controls to the reverse, where many weights can fit equally well.</summary>
    private static readonly Gen<(long Seed, int Pre, int Controls)> Shapes =
        Gen.Select(Gen.Long[0, 1_000_000], Gen.Int[10, 40], Gen.Int[3, 24]);

    public static TheoryData<Method> Methods => [.. RolloutRules.ForOneSeries];

    [Theory]
    [MemberData(nameof(Methods))]
    public void A_fit_is_the_same_in_any_order_and_with_any_seed(Method method) => Shapes.ForAll(
        shape =>
        {
            bool needsRows = method is Method.Ols or Method.Backward;
            int controls = needsRows ? Math.Min(shape.Controls, shape.Pre / 3) : shape.Controls;
            var options = new FitOptions { Method = method, Calibrate = shape.Seed % 3 == 0 };
            int treated = 1 + (int)(shape.Seed % 2);
            Check(shape.Seed, shape.Pre, controls + treated, treated, (panel, at, turn) =>
                Pda.Fit(panel, at, options with { Seed = turn }));
        },
        count: 6);

    [Theory]
    [InlineData(Method.Auto, 110)]
    [InlineData(Method.Ensemble, 300)]
    public void So_is_a_fit_that_has_more_controls_than_it_reads(Method method, int units) =>
        Check(1, 12, units, 3, (panel, at, _) => Pda.Fit(panel, at, new FitOptions { Method = method }));

    [Theory]
    [InlineData(Method.Forward, 12, null)]
    [InlineData(Method.Forward, 30, 9)]
    [InlineData(Method.Ensemble, 12, null)]
    [InlineData(Method.SyntheticControl, 20, 9)]
    [InlineData(Method.Auto, 26, null)]
    public void So_is_a_placebo_study_with_its_sample(Method method, int units, int? most) =>
        Check(2, 12, units, 1, (panel, at, _) => Pda.Placebo(panel, at, new() { Method = method, MaxPlacebos = most }));

    [Fact]
    public void So_is_a_comparison() => Check(3, 20, 8, 2, (panel, at, _) => Pda.Compare(panel, at));

    [Fact]
    public void So_are_the_conformal_test_and_autoregressive_errors() => Check(4, 24, 9, 1, (panel, at, _) =>
        Pda.Fit(panel, at, new FitOptions { Conformal = true, Errors = ErrorModel.Ar1 }));

    [Theory]
    [InlineData(Method.Forward)]
    [InlineData(Method.Auto)]
    public void So_is_the_test_of_several_outcomes(Method method) => Check(5, 16, 8, 1, (panel, at, _) =>
    {
        double[][] squares = [.. panel.Units.Select((_, j) => panel.Series(j).ToArray().Select(x => x * x).ToArray())];
        return Pda.FitOutcomes([panel, new(panel.Units, panel.Periods, squares)], at, new() { Method = method });
    });

    [Fact]
    public void Dropping_the_least_important_control_hardly_moves_a_groups_width()
    {
        var auto = new FitOptions { Method = Method.Auto };
        var group = new Intervention(["y", "x1", "x2"], "16");
        double[] moves = [.. Enumerable.Range(0, 9).Select(seed =>
        {
            Panel panel = MadeUp.Panel(MadeUp.Series(seed, 16 + Post, 24));
            FitResult all = Pda.Fit(panel, group, auto);
            string least = all.Model.Controls.MinBy(control => control.Importance).Unit;
            FitResult fewer = Pda.Fit(panel, group, auto with { Exclude = [least] });
            return Math.Abs((fewer.Inference.Calibrated.StandardError / all.Inference.Calibrated.StandardError) - 1);
        }).Order()];

        Assert.InRange(moves[4], 0, 0.08);
    }

    /// <summary>Runs a study twice, the second time with the units shuffled and renamed.</summary>
    private static void Check(long seed, int pre, int units, int treated, Func<Panel, Intervention, int, object> study)
    {
        double[][] series = MadeUp.Series(seed, pre + Post, units - 1);
        var random = new RandomStream(seed, 1);
        SortedDictionary<string, double> Run(int turn)
        {
            int[] order = [.. Enumerable.Range(0, units).OrderBy(_ => random.NextBits())];
            string[] names = [.. series.Select(_ => $"u{random.NextBits()}")];
            var panel = new Panel(
                [.. order.Select(j => names[j])],
                [.. series[0].Select((_, t) => Period.FromNumber(t))],
                [.. order.Select(j => series[j])]);
            var at = new Intervention(order.Where(j => j < treated).Select(j => names[j]), $"{pre}");
            return new(Numbers(study(panel, at, turn), "", names).ToDictionary(), StringComparer.Ordinal);
        }

        (SortedDictionary<string, double> first, SortedDictionary<string, double> second) = (Run(1), Run(2));

        Assert.True(first.Count > pre);
        Assert.Equal(first.Keys, second.Keys);
        Assert.All(first, one => Near.Equal(one.Value, second[one.Key], 1e-6, one.Key));
    }

    /// <summary>Every number in a result, by its path. An entry for a unit goes under that unit's number.</summary>
    private static IEnumerable<(string, double)> Numbers(object value, string path, string[] names) => value switch
    {
        null or string or Period or FitOptions or double.NaN => [],
        Warning warning => [($"{path}.{warning.Code}", 1)],
        IConvertible number => [(path, number.ToDouble(null))],
        IEnumerable list => list.Cast<object>().SelectMany((item, i) => Numbers(
            item,
            Array.IndexOf(names, item?.GetType().GetProperty("Unit")?.GetValue(item)) is int unit and >= 0
                && !path.EndsWith("InTime", StringComparison.Ordinal) ? $"{path}[unit {unit}]" : $"{path}[{i}]",
            names)),
        _ => value.GetType().GetProperties(BindingFlags.Public | BindingFlags.Instance)
            .SelectMany(member => Numbers(member.GetValue(value), $"{path}.{member.Name}", names)),
    };
}
