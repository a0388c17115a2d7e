using Fspda.Intervals;
using Fspda.Numerics;
using Fspda.Uncertainty;

namespace Fspda.Studies.Simulation;

/// <summary>
/// The paper's Example 3: independent standard normal controls, each with the coefficient 1/√N. No small model is
/// right, yet the paper's test should hold its size as T1 outgrows T2. The error's deviation is 0.5.
/// </summary>
internal sealed class DenseStudy(SimulationOptions options) : Study(options)
{
    private const int Size = 0;
    private const int Rmspe = 1;
    private const int PaperP = 2;
    private const int CrossFitP = 3;

    public override IEnumerable<Setting> Settings =>
        from controls in (int[])[100, 400]
        from pre in (int[])[50, 100, 200]
        select new Setting(Factors.None, pre, 25, controls);

    public override bool TakesLoadings => false;

    public override void Draw(
        Span<double> values, Setting setting, IReadOnlyList<double[]> loadings, RandomStream random)
    {
        Span<double> treated = values[..setting.Periods];
        FactorModel.DrawErrors(treated, setting.Autocorrelation, random);
        for (int j = 1; j <= setting.Controls; j++)
        {
            Span<double> control = values.Slice(j * setting.Periods, setting.Periods);
            Arma.WhiteNoise.Draw(control, random);
            Vectors.AddScaled(treated, 1 / Math.Sqrt(setting.Controls), control);
        }
    }

    public override double[] Observe(Contender contender, Sample sample, RandomStream random, RunOptions run)
    {
        Estimate estimate = CrossFitting.Run(contender.Estimator, sample.Matrix, sample.Problem, run);
        return
        [
            estimate.Model.Columns.Length,
            estimate.PostRmspe,
            PaperTest.Run(estimate, contender.Options)?.PValue ?? double.NaN,
            CrossFittedInterval.Run(estimate, 1 - Alpha)?.PValue ?? double.NaN,
        ];
    }

    public override Measure[] Summarise(Setting setting, Replications replications) =>
    [
        replications.Median("median_selected", "Selected", row => row[Size]),
        replications.Mean("rmspe", "RMSPE", row => row[Rmspe]),
        replications.Rate("false_alarms.hac", "False alarms, paper", row => row[PaperP] < Alpha),
        replications.Rate("false_alarms.cross_fit", "False alarms, cross-fit", row => row[CrossFitP] < Alpha),
    ];
}
