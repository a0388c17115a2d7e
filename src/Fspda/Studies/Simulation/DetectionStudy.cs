using Fspda.Numerics;
using Fspda.Studies.Effects;
using Fspda.Studies.Experiments;

namespace Fspda.Studies.Simulation;

/// <summary>
/// Whether the power analysis keeps its word. It sees the pre-period alone; the effect that it calls detectable at
/// 80% is then added to the fresh periods, and a fit looks for it.
/// </summary>
internal sealed class DetectionStudy(SimulationOptions options) : Study(options)
{
    private const int Detectable = 0;
    private const int WithEffect = 1;
    private const int WithoutEffect = 2;

    public override IEnumerable<Setting> Settings =>
    [
        new(Factors.Iid, 50, 10, 20),
        new(Factors.Dynamic, 90, 15, 40),
        new(Factors.Dynamic, 90, 30, 40, 0.5),
        new(Factors.Dynamic, 140, 4, 45),
        new(Factors.Dynamic, 36, 12, 100),
        new(Factors.RandomWalk, 60, 20, 50),
    ];

    public override double[] Observe(Contender contender, Sample sample, RandomStream random, RunOptions run)
    {
        Setting setting = sample.Setting;
        string treated = Sample.Name(0);
        var experiment = new Experiment { Horizons = [setting.Post], Treated = [treated] };
        FitOptions history = contender.Options with { To = Sample.Name(setting.Pre - 1) };
        double detectable =
            PowerStudy.Run(sample.ToPanel(), experiment, history, run)
                .Candidates[0].Horizons[0].MinimumDetectableEffect;
        return [detectable, PValue(detectable), PValue(0)];

        double PValue(double effect)
        {
            double[] values = [.. sample.Matrix.Values];
            Vectors.Rescale(values.AsSpan(setting.Pre..setting.Periods), 1, effect);
            Panel panel =
                new Sample(setting, PanelMatrix.Packed(values, setting.Periods, sample.Matrix.Columns)).ToPanel();
            var intervention = new Intervention(treated, Sample.Name(setting.Pre));
            Inference tests = FitStudy.Run(panel, intervention, contender.Options, run).Inference;
            return tests.Leading?.PValue ?? double.NaN;
        }
    }

    public override Measure[] Summarise(Setting setting, Replications replications) =>
    [
        replications.Median("detectable_effect", "Detectable effect", row => row[Detectable]),
        replications.Rate("found", "Found", row => row[WithEffect] < Alpha),
        replications.Rate("false_alarms", "False alarms", row => row[WithoutEffect] < Alpha),
    ];
}
