using System.Buffers;
using Fspda.Numerics;

namespace Fspda.Studies.Simulation;

/// <summary>
/// Runs a study. A replication draws from a stream of its own, named by the seed, its setting and its number, so
/// its numbers depend neither on the threads nor on which other settings and methods are run.
/// </summary>
internal sealed class MonteCarlo
{
    private readonly Study study;
    private readonly SimulationOptions options;
    private readonly Setting[] settings;
    private readonly Contender[] contenders;
    private readonly IReadOnlyList<double[]> loadings;

    public MonteCarlo(SimulationOptions given)
    {
        (study, options) = SimulationPlan.Resolve(given);
        settings = SimulationPlan.Settings(study, options);
        contenders = [.. study.Contenders];
        int units = settings.Max(setting => setting.Controls) + study.TreatedUnits;
        loadings = options.Loadings ?? study.DrawLoadings(units, new RandomStream(options.Seed));
        SimulationPlan.Check(settings, contenders, loadings, units);
    }

    public SimulationResult Run(RunOptions run)
    {
        var bySetting = new List<SimulationCell[]>();
        double work = settings.Sum(Size);
        double done = 0;
        foreach (Setting setting in settings)
        {
            var progress = new Stage(run.Progress, done / work, Size(setting) / work);
            bySetting.Add(Cells(setting, run with { Progress = progress }));
            done += Size(setting);
        }

        return new SimulationResult
        {
            Options = options,
            Cells = [.. contenders.SelectMany((_, c) => bySetting.Select(cells => cells[c]))],
            Warnings = [],
        };
    }

    private static double Size(Setting setting) => (double)setting.Periods * setting.Controls;

    /// <summary>One cell for each contender.</summary>
    private SimulationCell[] Cells(Setting setting, RunOptions run)
    {
        double[][][] observed = Workers.Map(options.Replications, run, r => Replicate(setting, r, run.Serial()));
        return Workers.Map(contenders.Length, run.Silent(), c =>
        {
            var replications = new Replications(Array.ConvertAll(observed, byContender => byContender[c]));
            return new SimulationCell
            {
                Method = contenders[c].Name,
                Factors = Phrase.Keyword(setting.Factors),
                PrePeriods = setting.Pre,
                PostPeriods = setting.Post,
                Controls = setting.Controls,
                Autocorrelation = setting.Autocorrelation,
                Measures = study.Summarise(setting, replications),
                Densities = study.Densities(replications),
            };
        });
    }

    private double[][] Replicate(Setting setting, int number, RunOptions run)
    {
        long[] name = [(int)setting.Factors, setting.Pre, setting.Post, setting.Controls, setting.Signals, number];
        int columns = setting.Controls + study.TreatedUnits;
        double[] values = ArrayPool<double>.Shared.Rent(columns * setting.Periods);
        study.Draw(values.AsSpan(0, columns * setting.Periods), setting, loadings, Stream(0));
        var sample = new Sample(setting, PanelMatrix.Packed(values, setting.Periods, columns));
        double[][] observed = Array.ConvertAll(contenders, one => study.Observe(one, sample, Stream(1), run));
        ArrayPool<double>.Shared.Return(values);
        return observed;

        RandomStream Stream(int purpose) => new(options.Seed, [.. name, purpose]);
    }

    /// <summary>Reports one setting's progress as its part of the whole.</summary>
    private sealed class Stage(IProgress<double>? whole, double start, double share) : IProgress<double>
    {
        public void Report(double value) => whole?.Report(start + (share * value));
    }
}
