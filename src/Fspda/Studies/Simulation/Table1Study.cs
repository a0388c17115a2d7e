using Fspda.Estimators.Penalised;
using Fspda.Numerics;
using Fspda.Uncertainty;

namespace Fspda.Studies.Simulation;

/// <summary>
/// The paper's Table 1, as the authors' code runs it. docs/how-it-works/paper.md lists where that departs from the
/// text.
/// </summary>
internal sealed class Table1Study(SimulationOptions options) : Study(options)
{
    private const int Size = 0;
    private const int Rmspe = 1;

    /// <summary>D1 to D7: the effect's mean, and the process around it.</summary>
    private static readonly (double Mean, Arma? Noise)[] Effects =
    [
        (0, null), (0, Arma.WhiteNoise), (0, new(Ar: 0.3)), (0.5, Arma.WhiteNoise), (1, Arma.WhiteNoise),
        (0.5, new(Ar: 0.3)), (1, new(Ar: 0.3)),
    ];

    private static readonly double[] LassoGrid = [.. Enumerable.Range(1, 100).Select(step => step / 100.0)];

    public override IEnumerable<Setting> Settings =>
        from factors in (Factors[])[Factors.Iid, Factors.Dynamic]
        from periods in (int[])[50, 100, 200]
        select new Setting(factors, periods, periods, Controls: 100);

    private static IEnumerable<int> Scenarios => Enumerable.Range(0, Effects.Length);

    /// <summary>One fit serves all seven effects, since an effect only adds to the gaps.</summary>
    public override double[] Observe(Contender contender, Sample sample, RandomStream random, RunOptions run)
    {
        Estimate estimate = sample.Fit(contender.Estimator, sample.Problem, run);
        double[] row = new double[2 + (2 * Effects.Length)];
        row[Size] = estimate.Model.Columns.Length;
        row[Rmspe] = estimate.PostRmspe;
        foreach (int d in Scenarios)
        {
            double[] gaps = new double[sample.Setting.Post];
            Effects[d].Noise?.Draw(gaps, random);
            Vectors.Rescale(gaps, 1, Effects[d].Mean);
            Vectors.AddScaled(gaps, 1, estimate.Effects);
            var test = new FitOptions { Variance = Variance.Bartlett, Lag = Lag(sample.Setting, d) };
            row[Average(d)] = Vectors.Mean(gaps);
            row[T(d)] = PaperTest.Run(gaps, estimate.Rounding, test)?.T ?? double.NaN;
        }

        return row;
    }

    public override Measure[] Summarise(Setting setting, Replications replications)
    {
        double critical = Distributions.NormalCritical(1 - Alpha);
        return
        [
            replications.Median("median_selected", "Selected", row => row[Size]),
            replications.Mean("rmspe", "RMSPE", row => row[Rmspe]),
            .. Scenarios.Select(
                d => replications.Rate($"rejection.{Name(d)}", Name(d), row => Math.Abs(row[T(d)]) > critical)),
        ];
    }

    public override Density[] Densities(Replications replications) =>
    [
        .. Scenarios.Select(d => replications.Density("effect", Name(d), Effects[d].Mean, row => row[Average(d)]))
            .Concat(
                Scenarios.Where(d => Effects[d].Mean == 0)
                    .Select(d => replications.Density("t", Name(d), 0, row => row[T(d)])))
            .OfType<Density>(),
    ];

    protected override Contender Enter(Method method)
    {
        Contender usual = base.Enter(method);
        return method switch
        {
            Method.Forward => Contender.Of(usual.Options with { AllowRunaway = true }),
            Method.Lasso => usual with { Estimator = new Lasso(usual.Options, LassoGrid) },
            _ => usual,
        };
    }

    private static string Name(int scenario) => $"D{scenario + 1}";

    private static int Average(int scenario) => 2 + (2 * scenario);

    private static int T(int scenario) => 3 + (2 * scenario);

    /// <summary>The authors' lags. Null, for a length that they did not run, is the default ⌊T2^¼⌋.</summary>
    private static int? Lag(Setting setting, int scenario)
    {
        int length = Array.IndexOf([50, 100, 200], setting.Post);
        int[] lags = (setting.Factors, Effects[scenario].Noise?.Ar) switch
        {
            (Factors.Iid, null) => [1, 2, 2],
            (_, null) => [1, 2, 4],
            (_, 0) => [1, 1, 1],
            (Factors.Iid, _) => [2, 3, 4],
            _ => [3, 4, 7],
        };
        return length < 0 ? null : lags[length];
    }
}
