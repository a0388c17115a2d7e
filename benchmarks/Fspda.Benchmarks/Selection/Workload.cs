using System.Globalization;
using System.Runtime.InteropServices;
using Fspda.Estimators;
using Fspda.Estimators.Forward;
using Fspda.Numerics;
using Fspda.Studies.Simulation;

namespace Fspda.Benchmarks.Selection;

/// <summary>
/// A made-up panel from the paper's dynamic factor model, with a post-period a fifth as long as the pre-period.
/// </summary>
internal sealed class Workload
{
    private readonly FitTask task;

    public Workload(int pre, int controls)
    {
        Setting = new Setting(Factors.Dynamic, pre, pre / 5, controls);
        var random = new RandomStream(1, pre, controls);
        double[] values = new double[Setting.Periods * (controls + 1)];
        FactorModel.Draw(values, Setting, FactorModel.DrawLoadings(controls + 1, random), random);
        var all = PanelMatrix.Packed(values, Setting.Periods, controls + 1);
        Panel = new Sample(Setting, all).ToPanel();
        Controls = new PanelMatrix(values, all.Offsets[1..], Setting.Periods);
        task = new FitTask(all.Column(0), new TrainingRows(pre), Controls.AllColumns());
    }

    public Setting Setting { get; }

    public Panel Panel { get; }

    public PanelMatrix Controls { get; }

    public Intervention Intervention => new(Sample.Name(0), Sample.Name(Setting.Pre));

    /// <summary>The bare selection: one search and its coefficients. With no size, the criterion stops it.</summary>
    public LinearModel Select(RunOptions run, int? size = null) =>
        new ForwardSelection(new FitOptions { Size = size }).Fit(Controls, task, run);

    public void WriteDoubles(string path) => File.WriteAllBytes(path, MemoryMarshal.AsBytes(Panel.Values.AsSpan()));

    /// <summary>A wide file with six decimals.</summary>
    public void WriteCsv(string path)
    {
        using var file = new StreamWriter(path);
        file.WriteLine($"period,{string.Join(',', Panel.Units.Select(unit => $"u{unit}"))}");
        for (int t = 0; t < Setting.Periods; t++)
        {
            IEnumerable<string> cells = Enumerable.Range(0, Panel.Units.Count)
                .Select(unit => Panel.Series(unit)[t].ToString("F6", CultureInfo.InvariantCulture));
            file.WriteLine($"{t},{string.Join(',', cells)}");
        }
    }

    public override string ToString() => $"{Setting.Pre:N0} x {Setting.Controls:N0}";
}
