namespace Fspda.Reporting;

/// <summary>Keeps a long series' file small without hiding a peak.</summary>
internal static class Thinning
{
    /// <summary>Of the points in each column of pixels, only the highest and the lowest, in their order.</summary>
    public static List<Point> Apply(List<Point> points)
    {
        List<Point> kept = [];
        foreach (IGrouping<double, Point> column in points.GroupBy(point => Math.Floor(point.X)))
        {
            Point[] extremes = [column.MinBy(point => point.Y), column.MaxBy(point => point.Y)];
            kept.AddRange(extremes.Distinct().OrderBy(point => point.X));
        }

        return kept;
    }
}
