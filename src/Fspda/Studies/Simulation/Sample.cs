using System.Globalization;
using Fspda.Designs;
using Fspda.Estimators;
using Fspda.Numerics;
using Fspda.Uncertainty;

namespace Fspda.Studies.Simulation;

/// <summary>One made-up panel. Its first column is the treated unit, and its last columns are the controls.</summary>
internal sealed record Sample(Setting Setting, PanelMatrix Matrix)
{
    public Problem Problem => new(
        Matrix.Column(0), Split.Adjacent(Setting.Pre, Setting.Post), Matrix.AllColumns()[^Setting.Controls..]);

    /// <summary>The fit on the whole pre-period, without refits.</summary>
    public Estimate Fit(Estimator estimator, Problem problem, RunOptions run) =>
        new(Matrix, problem, estimator.Fit(Matrix, problem.Task, run));

    /// <summary>
    /// The same numbers as a panel whose units are named by their columns and whose periods count from 0.
    /// </summary>
    public Panel ToPanel() => new(
        [.. Enumerable.Range(0, Matrix.Columns).Select(Name)],
        [.. Enumerable.Range(0, Matrix.Rows).Select(t => Period.FromNumber(t))],
        Matrix.Values);

    public static string Name(int number) => number.ToString(CultureInfo.InvariantCulture);
}
