using Fspda.Estimators.Forward;
using Fspda.Numerics;
using Fspda.Uncertainty;

namespace Fspda.Studies.Simulation;

/// <summary>The authors' sparse study: the treated unit is the sum of the first few controls, plus an error.</summary>
internal sealed class SparseStudy(SimulationOptions options) : Study(options)
{
    private const string Oracle = "oracle";
    private const int Size = 0;
    private const int Found = 1;
    private const int SquaredError = 2;
    private const int Rmspe = 3;

    /// <summary>Here the first process is an AR(1) too, where the dynamic factors have white noise.</summary>
    private static readonly Arma[] Serial = [.. Arma.Dynamic.Skip(1), new(Ar: 0.5)];

    public override IEnumerable<Setting> Settings =>
        from factors in (Factors[])[Factors.None, Factors.Serial, Factors.Dynamic]
        from signals in (int[])[4, 8, 16]
        from controls in (int[])[50, 100, 200]
        from periods in (int[])[50, 100, 200]
        select new Setting(factors, periods, periods, controls) { Signals = signals };

    public override bool TakesLoadings => false;

    /// <summary>The oracle is least squares on the true controls.</summary>
    public override IEnumerable<Contender> Contenders =>
        [.. base.Contenders, Enter(Method.Forward) with { Name = Oracle }];

    /// <summary>In this study the authors draw every loading from N(1, 1).</summary>
    public override IReadOnlyList<double[]> DrawLoadings(int units, RandomStream random) =>
    [
        .. Enumerable.Range(0, units)
            .Select(_ => Enumerable.Range(0, FactorModel.FactorCount).Select(_ => 1 + random.Normal()).ToArray()),
    ];

    public override void Draw(
        Span<double> values, Setting setting, IReadOnlyList<double[]> loadings, RandomStream random)
    {
        int periods = setting.Periods;
        Span<double> controls = values[periods..];
        if (setting.Factors == Factors.Dynamic)
        {
            FactorModel.Draw(controls, setting, loadings, random);
        }
        else
        {
            for (int j = 0; j < setting.Controls; j++)
            {
                Arma process = setting.Factors == Factors.Serial ? Serial[j % Serial.Length] : Arma.WhiteNoise;
                process.Draw(controls.Slice(j * periods, periods), random);
            }
        }

        FactorModel.DrawErrors(values[..periods], setting.Autocorrelation, random);
        for (int j = 0; j < setting.Signals; j++)
        {
            Vectors.AddScaled(values[..periods], 1, controls[(j * periods)..]);
        }
    }

    public override double[] Observe(Contender contender, Sample sample, RandomStream random, RunOptions run)
    {
        int signals = sample.Setting.Signals;
        Problem problem = sample.Problem;
        Estimate estimate = contender.Name == Oracle
            ? sample.Fit(
                new ForwardSelection(contender.Options with { Size = signals }),
                problem with { Candidates = problem.Candidates[..signals] },
                run)
            : sample.Fit(contender.Estimator, problem, run);

        // Column 0 is the treated unit, so the true controls are columns 1 to s.
        int[] columns = estimate.Model.Columns;
        int found = columns.Count(column => column <= signals);
        double chosenError =
            columns.Zip(estimate.Model.Coefficients, (j, b) => Math.Pow(b - (j <= signals ? 1 : 0), 2)).Sum();
        return [columns.Length, found, chosenError + (signals - found), estimate.PostRmspe];
    }

    public override Measure[] Summarise(Setting setting, Replications replications) =>
    [
        Replications.Plain("true_controls", "True controls", setting.Signals),
        replications.Median("median_selected", "Selected", row => row[Size]),
        replications.Rate(
            "selection.exact", "Exactly right", row => row[Found] == setting.Signals && row[Size] == row[Found]),
        replications.Rate("selection.all_true", "All true in", row => row[Found] == setting.Signals),
        replications.Mean("selection.true_share", "Share of true in", row => row[Found] / setting.Signals),
        replications.Mean("selection.false_controls", "False in", row => row[Size] - row[Found]),
        replications.Mean("coefficient_error", "Coefficient error", row => Math.Sqrt(row[SquaredError])),
        replications.Mean("rmspe", "RMSPE", row => row[Rmspe]),
    ];
}
