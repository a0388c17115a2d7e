using Fspda.Designs;

namespace Fspda.Studies.Rollouts;

/// <summary>What a rollout cost, beside its total effect. A column is summed over the cells whose effect is.</summary>
/// <param name="design">The rollout.</param>
/// <param name="totals">The effect on some of its treated cells, on the original scale.</param>
internal sealed class RolloutSpend(RolloutDesign design, Func<Cell[], Amounts> totals)
{
    private const string Option = "spend-column";

    public ReturnOnSpend? Of(Cell[] cells, Amounts effect) =>
        design.Options.Spend is double amount ? new(amount, effect)
        : design.Spend is null ? null
        : new(Sum(cells), effect);

    /// <summary>Only a column says what each group cost.</summary>
    public ReturnOnSpend? OfGroup(Cell[] cells) => design.Spend is null ? null : new(Sum(cells), totals(cells));

    /// <summary>Refuses a column that gives no spend, and warns of one that may not hold what is extra.</summary>
    public IEnumerable<Warning> Review(Cell[] cells)
    {
        if (design.Spend is not double[][] spend)
        {
            yield break;
        }

        var place = new Place { Column = design.Options.SpendColumn, Option = Option };
        string column = $"column {Phrase.Quote(design.Options.SpendColumn!)}";
        if (Sum(cells) == 0)
        {
            throw new PanelException(
                "no-spend",
                $"the {column} adds up to 0 over the treated units and periods, so there is no return to give. It must "
                + "hold the extra spend, with money withheld below 0.",
                place);
        }

        if (Enumerable.Range(0, design.Treated)
            .Any(unit => spend[..design.Origins[unit]].Any(row => row[unit] is > 0 or < 0)))
        {
            yield return new Warning(
                "spend-before-start",
                $"The {column} has spend before the starts too, yet all of it from a start on counts as extra. If it "
                + $"holds all the spend, give the extra with {Mention.Remedy("spend")}, or use a column of changes.",
                place);
        }

        if (cells.Count(cell => double.IsNaN(spend[cell.Row][cell.Unit])) is int blanks and > 0)
        {
            yield return new Warning(
                "blank-spend",
                $"The {column} is blank in {Phrase.Count(blanks)} of {Phrase.Count(cells.Length, "treated cell")}. "
                + "They count as no spend, so the return is overstated if some is missing.",
                place);
        }
    }

    private double Sum(Cell[] cells) =>
        cells.Select(cell => design.Spend![cell.Row][cell.Unit]).Where(double.IsFinite).Sum();
}
