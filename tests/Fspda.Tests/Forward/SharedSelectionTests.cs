using CsCheck;
using Fspda.Estimators;
using Fspda.Estimators.Forward;
using Fspda.Kernels;
using Fspda.Numerics;

namespace Fspda.Tests.Forward;

/// <summary>A model from shared cross-products must equal, bit for bit, the one from reading the panel.</summary>
public class SharedSelectionTests
{
    public enum Trouble
    {
        None,
        ConstantsAndCopies,
        LargeMeans,
        NearlyCollinear,
        WildPeriods,
        SmoothTrends,
    }

    [Theory]
    [InlineData(8)]
    [InlineData(4)]
    [InlineData(2)]
    [InlineData(1)]
    public void On_an_ordinary_panel_nearly_every_search_is_sure(int width)
    {
        double[][] series = MadeUp.Series(1, 170, 260);

        Assert.InRange(ShareOfSure(series, new(), width, targets: 12), 0.97, 1);
    }

    [Fact]
    public void A_search_among_constants_gives_up()
    {
        double[][] series = [MadeUp.Series(2, 30, 0)[0], .. Enumerable.Repeat(new double[30], 5)];

        Assert.Equal(0, ShareOfSure(series, new(), width: 4, targets: 1));
    }

    [Theory]
    [InlineData(Trouble.None)]
    [InlineData(Trouble.ConstantsAndCopies)]
    [InlineData(Trouble.LargeMeans)]
    [InlineData(Trouble.NearlyCollinear)]
    [InlineData(Trouble.WildPeriods)]
    [InlineData(Trouble.SmoothTrends)]
    public void A_search_is_right_or_gives_up(Trouble trouble)
    {
        double sure = 0;
        FitOptions[] choices = [new(), new() { Criterion = Criterion.Aicc }, new() { Size = 6 }];
        Gen.Select(Gen.Long, Gen.Int[16, 50], Gen.Int[8, 40], Gen.Int[0, 2]).ForAll(
            shape =>
            {
                (long seed, int periods, int controls, int choice) = shape;
                double[][] series = Spoil(MadeUp.Series(seed, periods, controls), trouble, new(seed));
                sure += ShareOfSure(series, choices[choice], width: 4, targets: 6);
            },
            count: 40);

        Assert.True(sure > 1, "Hardly any search was sure, so hardly anything was compared.");
    }

    private static double ShareOfSure(double[][] series, FitOptions options, int width, int targets)
    {
        int rows = series[0].Length;
        var matrix = PanelMatrix.Packed([.. series.SelectMany(own => own)], rows, series.Length);
        FitTask[] tasks =
        [
            .. from target in Enumerable.Range(0, targets)
               from hole in Enumerable.Range(0, 5)
               let training = new TrainingRows(rows - (hole % 2), hole * rows / 6, (hole + 1) * rows / 6)
               let candidates = matrix.AllBut(target).Where(j => target % 3 > 0 || j % 3 > 0).ToArray()
               select new FitTask(target % 2 == 0 ? matrix.Column(target) : series[target], training, candidates),
        ];

        var selection = new SharedSelection(options, matrix, tasks);
        LinearModel[] Fit(bool keepsPaths) => ForwardSelection.Collect(
            tasks.Length, keep => selection.Fit(ProductKernel.OfWidth(width), keepsPaths, keep, new()));
        LinearModel[] shared = Fit(keepsPaths: true);
        LinearModel[] brief = Fit(keepsPaths: false);
        LinearModel[] read = new ForwardSelection(options).Read(matrix, tasks, new());

        foreach ((LinearModel one, LinearModel other) in shared.Zip(read).Where(pair => pair.First is not null))
        {
            Assert.Equal(other.Path.Columns, one.Path.Columns);
            Assert.Equal(other.Coefficients, one.Coefficients);
            Assert.Equal((other.Intercept, other.StopReason), (one.Intercept, one.StopReason));
        }

        Assert.All(brief.Zip(read).Where(pair => pair.First is not null), pair =>
            Assert.Equal(pair.Second.Coefficients, pair.First.Coefficients));
        return shared.Average(model => model is null ? 0 : 1);
    }

    private static double[][] Spoil(double[][] series, Trouble trouble, RandomStream random)
    {
        double tiny = Math.Pow(10, random.Uniform(-9, -1));
        double[] first = series[^1];
        return [.. series.Select((own, j) => own.Select((value, t) => trouble switch
        {
            Trouble.ConstantsAndCopies => j == 3 ? 7 : j == 4 ? 2 * first[t] : j == 5 ? first[t] + series[6][t] : value,
            Trouble.LargeMeans => value + (1 / tiny),
            Trouble.NearlyCollinear => first[t] + (tiny * value),
            Trouble.WildPeriods => t < 2 ? value / tiny : value,
            Trouble.SmoothTrends => Math.Pow(1 + (t / 50.0), 1 + (j / 10.0)) + (tiny * value),
            _ => value,
        }).ToArray())];
    }
}
