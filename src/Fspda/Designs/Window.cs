namespace Fspda.Designs;

/// <summary>The run of a panel's periods that an analysis reads.</summary>
internal sealed record Window(Panel Panel, int First, int Length)
{
    public int Last => First + Length - 1;

    public Period this[int row] => Panel.Periods[First + row];

    public int Offset(int unit) => (unit * Panel.Periods.Count) + First;

    public ReadOnlySpan<double> Series(int unit) => Panel.Values.AsSpan(Offset(unit), Length);

    /// <summary>The periods in which a series has no value, with runs written "2001 to 2004".</summary>
    public string Gaps(ReadOnlySpan<double> series, int most = 4)
    {
        var runs = new List<string>();
        for (int row = 0; row < series.Length; row++)
        {
            int first = row;
            while (row < series.Length && double.IsNaN(series[row]))
            {
                row++;
            }

            if (row > first)
            {
                runs.Add(Run(first, row - 1));
            }
        }

        return Phrase.List(runs, most);
    }

    public string Run(int first, int last) => first == last ? $"{this[first]}" : $"{this[first]} to {this[last]}";
}
