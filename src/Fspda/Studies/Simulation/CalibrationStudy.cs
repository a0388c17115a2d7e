using Fspda.Intervals;
using Fspda.Numerics;
using Fspda.Uncertainty;

namespace Fspda.Studies.Simulation;

/// <summary>Both tests' false alarms, width and power, and the bands' coverage, on panels with no effect.</summary>
internal sealed class CalibrationStudy(SimulationOptions options) : Study(options)
{
    /// <summary>Power is against a constant effect of twice the errors' standard deviation.</summary>
    private const double PowerEffect = 1;

    private const int Error = 0;
    private const int PaperMargin = 1;
    private const int CrossFitMargin = 2;
    private const int Covered = 3;

    private static readonly Setting[] Table =
    [
        new(Factors.Iid, 50, 50, 100),
        new(Factors.Dynamic, 50, 50, 100),
        new(Factors.Dynamic, 200, 200, 100),
        new(Factors.Dynamic, 35, 36, 87),
        new(Factors.Dynamic, 40, 10, 100),
        new(Factors.Dynamic, 100, 5, 100),
        new(Factors.Dynamic, 50, 50, 100, 0.5),
        new(Factors.Dynamic, 100, 30, 50, 0.8),
        new(Factors.RandomWalk, 50, 25, 50),
        new(Factors.Dynamic, 20, 12, 38, 0.5),
        new(Factors.Dynamic, 60, 20, 1000),
    ];

    /// <summary>Someone who gives a size wants that size, under each kind of factor, and not the whole table.</summary>
    public override IEnumerable<Setting> Settings => Options is { PrePeriods: null, PostPeriods: null, Controls: null }
        ? Table
        : Table.Select(setting => Table[0] with { Factors = setting.Factors });

    public override double[] Observe(Contender contender, Sample sample, RandomStream random, RunOptions run)
    {
        Estimate estimate = CrossFitting.Run(contender.Estimator, sample.Matrix, sample.Problem, run);
        double[]? bands = new CrossFittedInterval().Periods(estimate, 1 - Alpha);
        return
        [
            estimate.Average,
            PaperTest.Run(estimate, contender.Options)?.Upper - estimate.Average ?? double.NaN,
            CrossFittedInterval.Run(estimate, 1 - Alpha)?.Upper - estimate.Average ?? double.NaN,
            bands?.Zip(estimate.Effects.ToArray(), (margin, gap) => Math.Abs(gap) <= margin ? 1.0 : 0).Average()
                ?? double.NaN,
        ];
    }

    /// <summary>Width is the median half-width over the 95th percentile of the actual error, so 1 is ideal.</summary>
    public override Measure[] Summarise(Setting setting, Replications replications)
    {
        double ideal = replications.Quantile(row => Math.Abs(row[Error]), 1 - Alpha);
        return
        [
            Rejections("false_alarms.hac", "False alarms, paper", PaperMargin, 0),
            Rejections("false_alarms.cross_fit", "False alarms, cross-fit", CrossFitMargin, 0),
            replications.Median("width.hac", "Width, paper", row => row[PaperMargin] / ideal),
            replications.Median("width.cross_fit", "Width, cross-fit", row => row[CrossFitMargin] / ideal),
            Rejections("power.hac", "Power, paper", PaperMargin, PowerEffect),
            Rejections("power.cross_fit", "Power, cross-fit", CrossFitMargin, PowerEffect),
            replications.Mean("band_coverage", "Band coverage", row => row[Covered]),
        ];

        Measure Rejections(string name, string label, int margin, double effect) =>
            replications.Rate(name, label, row => Math.Abs(row[Error] + effect) > row[margin]);
    }
}
