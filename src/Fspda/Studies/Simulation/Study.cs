using Fspda.Numerics;

namespace Fspda.Studies.Simulation;

/// <summary>
/// A Monte Carlo design: its settings, how to draw a panel, what to note of a fit, and how to sum up.
/// </summary>
internal abstract class Study(SimulationOptions options)
{
    /// <summary>All studies test at the 5% level.</summary>
    protected const double Alpha = 0.05;

    /// <summary>The options, with the design's methods and intercept filled in.</summary>
    protected SimulationOptions Options => options;

    /// <summary>The settings that are run unless options change them.</summary>
    public abstract IEnumerable<Setting> Settings { get; }

    /// <summary>The series that a panel has beside the controls. They come first.</summary>
    public virtual int TreatedUnits => 1;

    /// <summary>Whether panels come from the paper's factor model, so that its loadings can be given.</summary>
    public virtual bool TakesLoadings => true;

    public virtual IEnumerable<Contender> Contenders => (Options.Methods ?? []).Select(Enter);

    public virtual IReadOnlyList<double[]> DrawLoadings(int units, RandomStream random) =>
        FactorModel.DrawLoadings(units, random, Options.PrintedLoadings, TreatedUnits + FactorModel.FactorCount);

    /// <summary>Fills one series after another, with no effect in any.</summary>
    public virtual void Draw(
        Span<double> values, Setting setting, IReadOnlyList<double[]> loadings, RandomStream random) =>
        FactorModel.Draw(values, setting, loadings, random);

    /// <summary>The numbers to keep of one method on one panel. Every method gets the same further draws.</summary>
    public abstract double[] Observe(Contender contender, Sample sample, RandomStream random, RunOptions run);

    public abstract Measure[] Summarise(Setting setting, Replications replications);

    public virtual Density[] Densities(Replications replications) => [];

    /// <summary>A method as this study runs it.</summary>
    protected virtual Contender Enter(Method method) => Contender.Of(new FitOptions
    {
        Method = method,
        Seed = Options.Seed,

        // For these the intercept is part of the method's definition.
        Intercept = Options.Intercept != false || MethodRules.Of(method).Averages,
    });
}
