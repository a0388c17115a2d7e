namespace Fspda.Reporting;

/// <summary>What there is to say about a fit's groups and their differences. Each part is empty without any.</summary>
internal static class GroupWording
{
    /// <summary>More would bury the answer, and the tables follow.</summary>
    private const int MostNamed = 3;

    public static string[] Answer(FitResult fit)
    {
        if (fit.Groups.Count == 0)
        {
            return [];
        }

        string[] found = [.. fit.Groups.Where(IsFound).Select(Sized)];
        string groups = found.Length == 0
            ? "No group taken alone shows an effect."
            : $"By group, there is an effect in {Phrase.List(found, MostNamed)}"
                + (found.Length < fit.Groups.Count ? ", and none is established elsewhere." : ".");
        string[] doubted =
            [.. fit.Groups.Where(group => Distrust.Reason(group.Fit!) is not null).Select(group => group.Name)];
        string doubt = doubted.Length == 0 || Distrust.Reason(fit) is not null
            ? ""
            : $" Do not rely on the fit for {Phrase.QuotedList(doubted, MostNamed)}: see the warnings.";
        return [groups + Differences(fit) + doubt];

        static bool IsFound(GroupEffect group) =>
            ShownEffect.Of(group.Fit!, LevelWording.Leads(group.Fit!)).ExcludesZero;

        static string Sized(GroupEffect group) =>
            Phrase.Quote(group.Name) + (Reading(group) is EffectReading reading ? $" ({reading.Value})" : "");
    }

    public static Section[] Sections(FitResult fit) =>
        fit.Groups.Count == 0 ? [] : [Effects(fit), .. Contrasts(fit), .. Returns(fit), Members(fit)];

    public static Digits DigitsOf(FitResult fit) => Digits.ForEstimate(
        fit.Groups.Max(group => Math.Abs(group.Effect)), fit.Groups.Min(group => group.StandardError));

    public static string Name(GroupContrast pair) => $"{pair.First} less {pair.Second}";

    private static EffectReading? Reading(GroupEffect group) =>
        PerCent.MayBeRate(group.Fit!) ? null : EffectReading.Of(group.Fit!);

    private static string Differences(FitResult fit)
    {
        string[] apart =
        [
            .. from pair in fit.Contrasts
               where pair.Lower > 0 || pair.Upper < 0
               select $"{(pair.Effect > 0 ? "higher" : "lower")} in {Phrase.Quote(pair.First)} than in "
                   + Phrase.Quote(pair.Second),
        ];
        string what = fit.Options is { Transform: Transform.None, Denominator: null } ? "The effect per unit"
            : $"The effect on {Names.Scale(fit.Data.Outcome, fit.Options.Transform)}";
        return fit.Contrasts.Count == 0 ? ""
            : apart.Length == 0 ? " The data do not establish a difference between the groups."
            : $" {what} is {Phrase.List(apart, MostNamed)}.";
    }

    private static Section Effects(FitResult fit)
    {
        Digits digits = DigitsOf(fit);
        int left = fit.Treated.Count - fit.Groups.Sum(group => group.Units);
        string unit = fit.Groups.Select(Reading).FirstOrDefault(reading => reading is not null)?.Unit ?? "per cent";
        return new Section($"Average effect on {Names.Scale(fit.Data.Outcome, fit.Options.Transform)} by group")
        {
            Table = new Table<GroupEffect>(fit.Groups)
                .Text("Group", group => group.Name)
                .Number("Units", group => Phrase.Count(group.Units))
                .Number("Effect", group => digits.Write(group.Effect))
                .Number(Names.Interval(fit.Options), group => digits.Range(group.Lower, group.Upper))
                .Number($"In {unit}", group => Reading(group)?.Value)
                .Number("p", group => Digits.PValue(group.PValue)),
            Remarks =
            [
                "Each group has a fit of its own, so they need not add up to the whole."
                + (left == 0 ? "" : $" {Phrase.Count(left, "treated unit")} {(left == 1 ? "is" : "are")} in no group.")
                + (fit.Options.Spend is null ? "" : $" For each one's return, use {Mention.Remedy("spend-column")}."),
            ],
            Figures = [FigureNames.Groups],
        };
    }

    private static Section[] Contrasts(FitResult fit)
    {
        Digits digits = DigitsOf(fit);
        bool inAmounts = fit.Options.Transform == Transform.None && EffectSection.HasTotals(fit);
        return fit.Contrasts.Count == 0 ? [] :
        [
            new("Differences between groups")
            {
                Table = new Table<GroupContrast>(fit.Contrasts)
                    .Text("Groups", Name)
                    .Number("Difference", pair => digits.Write(pair.Effect))
                    .Number(Names.Interval(fit.Options), pair => digits.Range(pair.Lower, pair.Upper))
                    .Number("p", pair => Digits.PValue(pair.PValue)),
                Remarks =
                [
                    "The intervals allow for the controls and shocks that two groups share"
                    + (fit.Contrasts.Count > 1 ? ", but not for the number of pairs." : ".")
                    + (inAmounts ? $" To compare lifts in per cent, use {Mention.Remedy("transform", "log")}." : ""),
                ],
            },
        ];
    }

    private static Section[] Returns(FitResult fit) => fit.Groups[0].Spend is null ? [] :
    [
        new("Return on spend by group")
        {
            Table = new Table<(string Name, ReturnOnSpend Spend)>([.. fit.Groups.Select(one => (one.Name, one.Spend!))])
                .Text("Group", row => row.Name)
                .Number("Spend", row => SpendWording.Amount(row.Spend.Amount))
                .Number("For each 1", row => SpendWording.Returns(row.Spend).Write(row.Spend.Return) ?? "None")
                .Number(Names.Interval(fit.Options), row => SpendWording.ReturnRange(row.Spend))
                .Number("Cost of a unit", row => Digits.Plain(row.Spend.CostPerUnit)),
        },
    ];

    private static Section Members(FitResult fit) => new("Who is in each group")
    {
        Table = new Table<GroupEffect>(fit.Groups)
            .Text("Group", group => group.Name)
            .Text("Units", group => Phrase.List(group.Fit!.Treated, most: 30)),
        IsDetail = true,
    };
}
