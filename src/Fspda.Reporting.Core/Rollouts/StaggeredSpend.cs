namespace Fspda.Reporting;

/// <summary>Whether a rollout paid, in all and by group. Each part is empty without a spend.</summary>
internal static class StaggeredSpend
{
    public static string[] Answer(StaggeredResult study)
    {
        if (study.Spend is not { Return: double gain } spend)
        {
            return [];
        }

        Digits digits = SpendWording.Returns(spend);
        string outcome = study.Units[0].Data.Numerator ?? study.Units[0].Data.Outcome ?? "the outcome";
        string range =
            SpendWording.ReturnRange(spend) is string ends ? $" ({Names.Interval(study.Options)} {ends})" : "";
        return
        [
            spend.Amount > 0
                ? $"For a spend of {Amount(spend.Amount)}, each 1 spent returned {digits.Write(gain)} in "
                    + $"{outcome}{range}."
                : $"With {Amount(-spend.Amount)} withheld, each 1 withheld {(gain < 0 ? "gained" : "lost")} "
                    + $"{digits.Write(Math.Abs(gain))} in {outcome}. So that money returns {digits.Write(gain)} for "
                    + $"each 1 spent{range}.",
        ];
    }

    public static Section[] Sections(StaggeredResult study)
    {
        if (study.Spend is null)
        {
            return [];
        }

        (string Name, ReturnOnSpend Spend)[] rows =
        [
            .. study.Groups.Where(group => group.Spend is not null).Select(group => (group.Name, group.Spend!)),
            ("All", study.Spend),
        ];
        bool isPartial = study.Options.Spend is not null
            && study.Warnings.Any(warning => warning.Code is "skipped-units" or "unidentified-periods");
        var section = new Section("Return on spend")
        {
            Table = new Table<(string Name, ReturnOnSpend Spend)>(rows)
                .Text("Units", row => row.Name)
                .Number("Spend", row => Amount(row.Spend.Amount))
                .Number("For each 1", row => SpendWording.Returns(row.Spend).Write(row.Spend.Return) ?? "None")
                .Number(Names.Interval(study.Options), row => SpendWording.ReturnRange(row.Spend))
                .Number("Cost of a unit", row => Digits.Plain(row.Spend.CostPerUnit)),
            Remarks =
            [
                "The return is the total effect while treated over the spend, and the cost is its inverse."
                + (isPartial ? " What was left out is not in the total, so its cost must not be in the spend." : ""),
            ],
        };
        return [section];
    }

    private static string? Amount(double amount) =>
        Math.Abs(amount) >= 1000 ? Digits.Fixed(amount, 0) : Digits.Short(amount);
}
