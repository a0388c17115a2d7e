using Fspda.Numerics;
using Fspda.Studies.Rollouts;

namespace Fspda.Studies.Simulation;

/// <summary>
/// The coverage of the staggered average's interval. Eight units get an effect of 1, at starts spread over the
/// first half of the post-period. In some settings they share an AR(1) shock that no control has.
/// </summary>
internal sealed class StaggeredCoverageStudy(SimulationOptions options) : Study(options)
{
    private const double Effect = 1;
    private const double ShockPersistence = 0.5;
    private const int Error = 0;
    private const int Margin = 1;

    private static readonly Setting[] Shapes =
        [new(Factors.Dynamic, 40, 20, 40), new(Factors.Dynamic, 100, 40, 100, 0.5), new(Factors.Dynamic, 12, 8, 30)];

    public override IEnumerable<Setting> Settings =>
        from shape in Shapes
        from shock in (double[])[0, 0.5, 1.5]
        select shape with { SharedShock = shock };

    public override int TreatedUnits => 8;

    public override bool TakesLoadings => false;

    public override void Draw(
        Span<double> values, Setting setting, IReadOnlyList<double[]> loadings, RandomStream random)
    {
        base.Draw(values, setting, loadings, random);
        double[] shock = new double[setting.Periods];
        new Arma(ShockPersistence).Draw(shock, random, Math.Sqrt(1 - (ShockPersistence * ShockPersistence)));
        for (int unit = 0; unit < TreatedUnits; unit++)
        {
            Span<double> series = values.Slice(unit * setting.Periods, setting.Periods);
            Vectors.AddScaled(series, setting.SharedShock, shock);
            Vectors.Rescale(series[Start(setting, unit)..], 1, Effect);
        }
    }

    public override double[] Observe(Contender contender, Sample sample, RandomStream random, RunOptions run)
    {
        IEnumerable<Intervention> interventions = Enumerable.Range(0, TreatedUnits)
            .Select(unit => new Intervention(Sample.Name(unit), Sample.Name(Start(sample.Setting, unit))));
        StaggeredResult result = StaggeredStudy.Run(sample.ToPanel(), interventions, contender.Options, run);
        double upper = result.Leading?.Upper ?? double.NaN;
        return [result.AverageEffect - Effect, upper - result.AverageEffect];
    }

    public override Measure[] Summarise(Setting setting, Replications replications)
    {
        double ideal = replications.Quantile(row => Math.Abs(row[Error]), 1 - Alpha);
        return
        [
            Replications.Plain("shared_shock", "Shared shock", setting.SharedShock),
            replications.Rate("coverage", "Coverage", row => Math.Abs(row[Error]) <= row[Margin]),
            replications.Median("width", "Width", row => row[Margin] / ideal),
            replications.Mean("bias", "Bias", row => row[Error]),
        ];
    }

    private int Start(Setting setting, int unit) => setting.Pre + (setting.Post * unit / (2 * TreatedUnits));
}
