using System.Buffers;
using Fspda.Numerics;

namespace Fspda.Simulation;

/// <summary>
/// Runs a study. A replication draws from a stream of its own, named by the seed, its setting and its number, so
/// its numbers depend neither on the threads nor on which other settings and methods are run.
/// </summary>
internal static class MonteCarlo
{
    public static SimulationResult Run(SimulationOptions given, RunOptions run)
    {
        (Study study, SimulationOptions options) = SimulationPlan.Resolve(given);
        Setting[] settings = SimulationPlan.Settings(study, options);
        Contender[] contenders = [.. study.Contenders];
        int units = settings.Max(setting => setting.Controls) + study.TreatedUnits;
        IReadOnlyList<double[]> loadings = options.Loadings ?? study.DrawLoadings(units, new RandomStream(options.Seed));
        SimulationPlan.Check(settings, contenders, loadings, units);

        var cells = new SimulationCell[contenders.Length, settings.Length];
        double work = settings.Sum(Size);
        double done = 0;
        for (int s = 0; s < settings.Length; s++)
        {
            Setting setting = settings[s];
            RunOptions stage = run with { Progress = new Stage(run.Progress, done / work, Size(setting) / work) };
            double[][][] observed = Workers.Map(
                options.Replications, stage, r => Replicate(study, setting, contenders, loadings, options.Seed, r, run.Serial()));
            Workers.For(contenders.Length, run.Silent(), c =>
                cells[c, s] = Cell(study, setting, contenders[c], new Replications(Array.ConvertAll(observed, row => row[c]))));
            done += Size(setting);
        }

        return new SimulationResult { Options = options, Cells = [.. cells.Cast<SimulationCell>()], Warnings = [] };
    }

    private static double Size(Setting setting) => (double)setting.Periods * setting.Controls;

    private static double[][] Replicate(
        Study study, Setting setting, Contender[] contenders, IReadOnlyList<double[]> loadings, long seed, int number, RunOptions run)
    {
        int columns = setting.Controls + study.TreatedUnits;
        double[] values = ArrayPool<double>.Shared.Rent(columns * setting.Periods);
        study.Draw(values.AsSpan(0, columns * setting.Periods), setting, loadings, Stream(0));
        var sample = new Sample(setting, PanelMatrix.Packed(values, setting.Periods, columns));
        double[][] observed = Array.ConvertAll(contenders, contender => study.Observe(contender, sample, Stream(1), run));
        ArrayPool<double>.Shared.Return(values);
        return observed;

        RandomStream Stream(int purpose) =>
            new(seed, (int)setting.Factors, setting.Pre, setting.Post, setting.Controls, setting.Signals, number, purpose);
    }

    private static SimulationCell Cell(Study study, Setting setting, Contender contender, Replications replications) => new()
    {
        Method = contender.Name,
        Factors = Phrase.Keyword(setting.Factors),
        PrePeriods = setting.Pre,
        PostPeriods = setting.Post,
        Controls = setting.Controls,
        Autocorrelation = setting.Autocorrelation,
        Measures = study.Summarise(setting, replications),
        Densities = study.Densities(replications),
    };

    /// <summary>Reports one setting's progress as its part of the whole.</summary>
    private sealed class Stage(IProgress<double>? whole, double start, double share) : IProgress<double>
    {
        public void Report(double value) => whole?.Report(start + (share * value));
    }
}
