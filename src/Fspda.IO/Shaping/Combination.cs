namespace Fspda.IO;

/// <summary>One column's grid of units by periods, into each cell of which any number of rows are combined.</summary>
internal sealed class Combination(int units, TimeAxis axis, Aggregate how, bool decimalComma)
{
    private readonly double[] sums = new double[units * axis.Count];
    private readonly long[] counts = new long[units * axis.Count];
    private readonly long[] blanks = new long[units * axis.Count];

    /// <summary>Adds to a unit's cell for a label of the file, unless that label is left out.</summary>
    public void Add(int unit, int label, Tally tally) =>
        Add(unit, label, tally.Sum(decimalComma), tally.Count, tally.Blanks);

    /// <inheritdoc cref="Add(int, int, Tally)"/>
    public void Add(int unit, int label, double sum, long count, long blank)
    {
        if (axis.Places[label] is int period and >= 0)
        {
            int place = (unit * axis.Count) + period;
            sums[place] += sum;
            counts[place] += count;
            blanks[place] += blank;
        }
    }

    /// <summary>A cell with no number is a gap, but its count is 0.</summary>
    public double[] Values()
    {
        double[] values = LargeArray.Allocate(sums.Length);
        for (int place = 0; place < values.Length; place++)
        {
            values[place] = how == Aggregate.Count ? counts[place]
                : counts[place] == 0 ? double.NaN
                : how == Aggregate.Mean ? sums[place] / counts[place]
                : sums[place];
        }

        return values;
    }

    /// <summary>The outcome's values. It refuses sums that overflow, and warns of those that lack a term.</summary>
    public double[] Outcome(IReadOnlyList<string> names, Reading reading)
    {
        Place At(int place) =>
            new() { Unit = names[place / axis.Count], Period = axis.Periods[place % axis.Count].ToString() };
        if (Array.FindIndex(sums, sum => !double.IsFinite(sum)) is int huge and >= 0 && how != Aggregate.Count)
        {
            throw reading.Error(
                "bad-number",
                $"the values of {Phrase.Quote(At(huge).Unit!)} in {At(huge).Period} are too large to add up. "
                + "Give them in larger units.",
                At(huge));
        }

        int[] lacking = [.. Enumerable.Range(0, sums.Length).Where(place => counts[place] > 0 && blanks[place] > 0)];
        if (how == Aggregate.Sum && lacking is [int first, ..])
        {
            reading.Warn(
                "incomplete-sums",
                $"A missing value counted as 0 in {Phrase.Count(lacking.Length, "sum")}, first for "
                + $"{Phrase.Quote(At(first).Unit!)} in {At(first).Period}. If such values were not 0, fill them in or "
                + $"give {Mention.Remedy("aggregate", "mean")}.",
                At(first));
        }

        return Values();
    }
}
