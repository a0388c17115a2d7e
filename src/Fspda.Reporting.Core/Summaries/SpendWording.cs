namespace Fspda.Reporting;

/// <summary>Whether it paid: a fit's total effect beside its cost. Each part is empty without a spend.</summary>
internal static class SpendWording
{
    public static string[] Answer(FitResult fit)
    {
        if (fit.Spend is not { Return: double gain } spend)
        {
            return [];
        }

        string Bracket(string? range) => range is null ? "" : $" ({Names.Interval(fit.Options)} {range})";
        string outcome = fit.Data.Numerator ?? fit.Data.Outcome ?? "the outcome";
        if (spend.Amount < 0)
        {
            string change = $"{(gain < 0 ? "gained" : "lost")} {Returns(spend).Write(Math.Abs(gain))}";
            return
            [
                $"With {Amount(-spend.Amount)} withheld, each 1 withheld {change} in {outcome}. So that money "
                + $"returns {Returns(spend).Write(gain)} for each 1 spent{Bracket(ReturnRange(spend))}.",
            ];
        }

        string cost = spend.CostPerUnit is null
            ? "No extra units were seen, so they have no cost."
            : $"An extra unit cost {Digits.Plain(spend.CostPerUnit)}{Bracket(CostRange(spend))}.";
        string sign = spend.ReturnUpper < 0 ? " If the money was withheld, give it as a number below 0." : "";
        return
        [
            $"For a spend of {Amount(spend.Amount)}, each 1 spent returned {Returns(spend).Write(gain)} in "
            + $"{outcome}{Bracket(ReturnRange(spend))}. {cost}{sign}",
        ];
    }

    public static Highlight[] Highlights(FitResult fit) => fit.Spend is { Return: double gain } spend
        ?
        [
            new(
                "Return on spend",
                Returns(spend).Write(gain) ?? "None",
                ReturnRange(spend) is string range ? $"{Names.Interval(fit.Options)} {range}" : "no interval"),
        ]
        : [];

    public static Section[] Sections(FitResult fit) => fit.Spend is not ReturnOnSpend spend ? [] :
    [
        new Section(spend.Amount < 0
            ? $"What the {Amount(-spend.Amount)} withheld would have bought"
            : $"What a spend of {Amount(spend.Amount)} bought")
        {
            Table = new Table<(string Label, string? Value, string? Range)>(
                [
                    ("Return on spend", Returns(spend).Write(spend.Return), ReturnRange(spend)),
                    ("Cost of an extra unit", Digits.Plain(spend.CostPerUnit) ?? "None", CostRange(spend)),
                ])
                .Text("", row => row.Label)
                .Number("Estimate", row => row.Value)
                .Number(Names.Interval(fit.Options), row => row.Range),
            Remarks =
            [
                "The return is the total effect over the spend, and the cost is its inverse."
                + (fit.After is null ? "" : " The effect after the end is not counted.")
                + (fit is { Options.Spend: not null, Inference.Sequential.Status: not LookStatus.Ended }
                    ? " The effect is that so far, and so must the spend be."
                    : ""),
            ],
        },
    ];

    public static string? ReturnRange(ReturnOnSpend spend) =>
        Returns(spend).Range(spend.ReturnLower, spend.ReturnUpper);

    public static Digits Returns(ReturnOnSpend spend) =>
        Digits.ForEstimate(spend.Return ?? 0, (spend.ReturnUpper - spend.ReturnLower) / 4);

    public static string? Amount(double amount) =>
        double.IsInteger(amount) || Math.Abs(amount) >= 1e5 ? Digits.Fixed(amount, 0) : Digits.Short(amount);

    /// <summary>An effect that may be zero leaves the cost without a limit.</summary>
    private static string? CostRange(ReturnOnSpend spend) =>
        (Digits.Plain(spend.CostPerUnitLower), Digits.Plain(spend.CostPerUnitUpper)) switch
        {
            (null, _) => null,
            (string lower, null) => $"{lower} or more",
            (string lower, string upper) => $"{lower} to {upper}",
        };
}
