namespace Fspda.Designs;

/// <summary>Recognises a unit that is the total of the others, by its name or by its first few values.</summary>
internal sealed class Totals(Window window)
{
    private const int RowsCompared = 8;

    /// <summary>In a total of more units than this, the treated one is too small a part to matter.</summary>
    private const int MostUnits = 2000;

    /// <summary>Wide enough for a total of rounded figures, and too narrow to be met by chance in every row.</summary>
    private const double Tolerance = 0.002;

    private static readonly string[] Words = ["total", "totals", "all", "sum", "grand total", "overall", "world"];

    public IEnumerable<string> Among(IEnumerable<Source> sources, string[] treated)
    {
        double[] sums = new double[Math.Min(RowsCompared, window.Length)];
        int units = window.Panel.Units.Count;
        for (int unit = 0; units <= MostUnits && unit < units; unit++)
        {
            ReadOnlySpan<double> series = Amounts(unit);
            for (int t = 0; t < sums.Length; t++)
            {
                sums[t] += double.IsNaN(series[t]) ? 0 : series[t];
            }
        }

        var aggregates = new Aggregates(window.Panel.Units, treated);
        string Unit(Source source) => window.Panel.Units[source.Unit];
        return sources
            .Where(source => IsNamedSo(Unit(source)) || IsHalfOf(sums, source)
                || (units <= MostUnits && aggregates.Contains(Unit(source))))
            .Select(Unit)
            .Distinct();
    }

    private ReadOnlySpan<double> Amounts(int unit) => window.Panel.Amounts.AsSpan(window.Offset(unit), window.Length);

    private ReadOnlySpan<double> Own(Source source) =>
        source.Column is null ? Amounts(source.Unit) : source.Series(window);

    private static bool IsNamedSo(string name) => Words.Contains(name, StringComparer.OrdinalIgnoreCase);

    /// <summary>The sums include the total itself. Of two units alone, each is only the other's copy.</summary>
    private bool IsHalfOf(double[] sums, Source source) => window.Panel.Units.Count > 2 && Enumerable
        .Range(0, sums.Length)
        .All(t => Math.Abs((2 * Own(source)[t]) - sums[t]) < Tolerance * Math.Abs(sums[t]));
}
