using Fspda.Designs;
using Fspda.Estimators;
using Fspda.Numerics;
using Fspda.Uncertainty;

namespace Fspda.Studies.Planning;

/// <summary>
/// Finds the units that are totals or copies of others. A search would seek them out, since they predict their parts
/// exactly, and they would then carry the whole effect into the counterfactual.
/// </summary>
internal static class Composites
{
    /// <summary>Beyond this, one fit for each unit would cost more than the plan.</summary>
    private const int MostUnitsToFit = 2000;

    /// <summary>The share of a total's variation that the rounding of its parts may leave.</summary>
    private const double Unexplained = 1e-4;

    /// <summary>How near to 0 or 1 a total's coefficients must be.</summary>
    private const double Nearness = 0.01;

    /// <summary>Counted as <see cref="LongRun"/> counts.</summary>
    public static double Work(Design history) => history.Candidates.Units > MostUnitsToFit ? 0
        : history.Candidates.Units
            * Methods.Work(new FitOptions(), new FitShape(history.Split.Pre, history.Candidates.Units, null));

    /// <summary>Takes a history on the original scale.</summary>
    public static string[] In(Design history, RunOptions run)
    {
        CandidatePool pool = history.Candidates;
        int[] units = [.. Enumerable.Range(0, pool.Units)];
        FitTask[] tasks = pool.Units is < 2 or > MostUnitsToFit
            ? []
            : Array.ConvertAll(units, unit => Problem.Of(history, unit).Task);
        LinearModel[] models = tasks.Length == 0
            ? []
            : Methods.Create(OptionRules.Resolve(new FitOptions())).FitMany(history.Controls, tasks, run);
        IEnumerable<int> sums = Enumerable.Range(0, models.Length).Where(unit => IsSum(models[unit], unit, history));
        return [.. pool.TotalsAmong(units, []).Union(sums.Select(pool.Name))];
    }

    /// <summary>Of two copies, only one counts as such.</summary>
    private static bool IsSum(LinearModel model, int unit, Design history)
    {
        int[] parts = [.. model.Columns.Where((_, k) => Math.Abs(model.Coefficients[k]) > Nearness)];
        return model.Path!.Rss[model.Columns.Length] < Unexplained * model.Path.Rss[0]
            && Array.TrueForAll(model.Coefficients, own => Math.Min(Math.Abs(own), Math.Abs(own - 1)) <= Nearness)
            && (parts.Length > 1 || (parts is [int original] && IsCopy(history.Controls, unit, original)));
    }

    /// <summary>The one at the higher level. If their levels agree too, either will do, and it is the later.</summary>
    private static bool IsCopy(PanelMatrix controls, int unit, int other)
    {
        double above = Vectors.Mean(controls[unit]) - Vectors.Mean(controls[other]);
        double spread = Vectors.RootMeanSquare(Vectors.Centred(controls[Math.Min(unit, other)]));
        return Math.Abs(above) > Nearness * spread ? above > 0 : other < unit;
    }
}
