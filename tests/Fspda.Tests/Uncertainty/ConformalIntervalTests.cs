using Fspda.Uncertainty;

namespace Fspda.Tests.Uncertainty;

public class ConformalIntervalTests
{
    private static readonly FitOptions Conformal = new() { Conformal = true, Level = 0.9 };

    [Fact]
    public void It_covers_a_constant_effect_and_excludes_zero_just_when_the_test_rejects()
    {
        ConformalTest[] tests =
            [.. Enumerable.Range(0, 100).Select(seed => Fit(seed, 40, 5, _ => 1).Inference.Conformal)];

        // Under 83 of 100 happens one time in a hundred at 90%.
        Assert.InRange(tests.Count(test => Holds(test, 1)), 83, 99);
        Assert.InRange(tests.Count(test => !Holds(test, 0)), 30, 100);
        Assert.All(tests, test => Assert.Equal(test.PValue > 0.1, Holds(test, 0)));
    }

    [Fact]
    public void It_moves_with_the_effect()
    {
        ConformalTest one = Fit(1, 40, 5, _ => 1).Inference.Conformal;
        ConformalTest other = Fit(1, 40, 5, _ => 101).Inference.Conformal;

        Assert.Equal(one.Lower.Value + 100, other.Lower.Value, 1e-3);
        Assert.Equal(one.Upper.Value + 100, other.Upper.Value, 1e-3);
    }

    [Fact]
    public void An_effect_that_swings_leaves_it_empty()
    {
        FitResult fit = Fit(1, 60, 4, t => t % 2 == 0 ? 8 : -8, Conformal with { Method = Method.Did });

        Assert.Empty(fit.Inference.Conformal.Pieces);
        Assert.Contains("conformal-empty", fit.Codes());
    }

    [Fact]
    public void Too_few_periods_leave_it_unbounded()
    {
        FitResult fit = Fit(1, 12, 3, _ => 50, Conformal with { Level = 0.95 });

        Assert.Equal([(double.NegativeInfinity, double.PositiveInfinity)], fit.Inference.Conformal.Pieces);
        Assert.Contains("conformal-unbounded", fit.Codes());
    }

    [Fact]
    public void Separate_pieces_are_found()
    {
        var set = new AcceptedSet(values => [.. values.Select(x => x is (> 4 and < 5.3) or > 7.7 ? 1.0 : 0)], 0.05);

        (double Lower, double Upper)[] pieces = set.Find(5, 1);

        Assert.Equal(
            [(4, 5.3), (7.7, double.PositiveInfinity)],
            pieces.Select(piece => (Math.Round(piece.Lower, 2), Math.Round(piece.Upper, 2))));
    }

    private static bool Holds(ConformalTest test, double effect) =>
        test.Pieces.Any(piece => piece.Lower <= effect && effect <= piece.Upper);

    private static FitResult Fit(int seed, int pre, int post, Func<int, double> effect, FitOptions options = null)
    {
        double[][] series = MadeUp.Series(seed, pre + post, 10);
        series[0] = [.. series[0].Select((value, t) => value + (t < pre ? 0 : effect(t)))];
        return MadeUp.Fit(series, pre, options ?? Conformal);
    }
}
