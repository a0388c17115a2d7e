namespace Fspda.Reporting;

/// <summary>The one figure of an analysis for each value: the effects with the strongest evidence.</summary>
internal static class EachCharts
{
    public static Chart?[] Of(EachResult study, RenderOptions options)
    {
        ValueVerdict[] all = ValueVerdict.Ranked(ValueVerdict.Of(study, options.Spelling));
        ValueVerdict[] shown = [.. all.Take(RowChart.MostEntries)];

        // Values differ in size, so shares compare better than amounts. The test of a fit in changes is of no share.
        PerCentEffect[] shares = Array.ConvertAll(shown, one => one.Row.Effect!.PerCent);
        bool inShares = study.Options.Transform is Transform.None or Transform.Log
            && shown.Zip(shares).All(pair => pair.Second.Value is not null
                && (pair.First.Row.Leading is null || pair.Second.Lower + pair.Second.Upper is not null));
        bool inPoints = inShares && shares[0].InPoints;
        double factor = inPoints ? 1 : 0.01;
        Entry Row(ValueVerdict one, int i) => (inShares
            ? new Entry(one.Row.Value, factor * shares[i].Value, null)
            {
                Lower = factor * shares[i].Lower,
                Upper = factor * shares[i].Upper,
            }
            : ResultCharts.Estimate(one.Row.Value, one.Row.Effect!.Average, one.Row.Leading, Digits.For(1))) with
        {
            Text = Digits.PValue(one.Row.QValue),
            IsFaded = !one.IsFound,
        };

        string outcome = Names.Scale(options.AxisLabel ?? study.Outcome, inShares ? default : study.Options.Transform);
        string unit = inPoints ? " in points" : inShares ? " in per cent" : "";
        return
        [
            new RowChart([.. shown.Select(Row).OrderByDescending(entry => entry.Value)], RowMark.Dot)
            {
                Name = FigureNames.Values,
                Title = $"The effect for each {study.Column}",
                Quantity = $"Effect on {outcome}{unit}, with each value's own {Names.Interval(study.Options)}",
                Kind = inShares && !inPoints ? NumberKind.Percent : NumberKind.Real,
                TextHeading = "q",
                Note = ($"A filled dot is an effect that is found: q is below {Digits.Short(1 - study.Options.Level)}. "
                    + ResultCharts.Cut(all.Length, "clearest")).TrimEnd(),
            },
        ];
    }
}
