namespace Fspda.Uncertainty;

/// <summary>
/// Inverts a test: finds the values whose p-value is above a size. A p-value that comes from ranks and a selection
/// jumps about, so a grid is searched and each change of verdict is then narrowed by halving.
/// </summary>
/// <param name="test">The p-values of some values, which it may work out together.</param>
/// <param name="size">The p-value up to which a value is rejected.</param>
internal sealed class AcceptedSet(Func<double[], double[]> test, double size)
{
    /// <summary>The grid is even near its centre and then widens, to 10,000 steps on either side.</summary>
    private const int PointsEachSide = 32;

    private const int Halvings = 10;

    private readonly SortedDictionary<double, double> tried = [];

    /// <param name="centre">The likeliest value.</param>
    /// <param name="step">About the noise in one period.</param>
    public (double Lower, double Upper)[] Find(double centre, double step)
    {
        Try([0, .. Enumerable.Range(-PointsEachSide, (2 * PointsEachSide) + 1).Select(i => centre + (step * Far(i)))]);
        if (!tried.Values.Any(p => p > size))
        {
            // A narrow set could lie between the points.
            double best = tried.MinBy(one => (-one.Value, Math.Abs(one.Key - centre))).Key;
            Try([.. Enumerable.Range(-16, 33).Select(i => best + (step * i / 64))]);
        }

        for (int round = 0; round < Halvings; round++)
        {
            Try([.. Changes().Select(pair => (pair.Left + pair.Right) / 2)]);
        }

        List<double> ends = tried.First().Value > size ? [double.NegativeInfinity] : [];
        ends.AddRange(Changes().Select(pair => tried[pair.Left] > size ? pair.Left : pair.Right));
        ends.AddRange(ends.Count % 2 == 1 ? [double.PositiveInfinity] : []);
        return [.. ends.Chunk(2).Select(piece => (piece[0], piece[1]))];
    }

    private static double Far(int point) =>
        (point / 8.0) + (Math.Sign(point) * (Math.Pow(1e4, Math.Pow((double)point / PointsEachSide, 4)) - 1));

    private void Try(double[] values)
    {
        foreach ((double value, double p) in values.Zip(values.Length == 0 ? [] : test(values)))
        {
            tried[value] = p;
        }
    }

    private IEnumerable<(double Left, double Right)> Changes() =>
        tried.Keys.Zip(tried.Keys.Skip(1)).Where(pair => tried[pair.First] > size != tried[pair.Second] > size);
}
