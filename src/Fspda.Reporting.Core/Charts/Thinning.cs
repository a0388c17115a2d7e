namespace Fspda.Reporting;

/// <summary>Keeps a long series' file small without hiding a peak.</summary>
internal static class Thinning
{
    /// <summary>Of the points in each column of pixels, only the highest and the lowest, in their order.</summary>
    public static List<Point> Apply(List<Point> points)
    {
        List<Point> kept = [];
        for (int first = 0, next; first < points.Count; first = next)
        {
            (int low, int high) = (first, first);
            double column = Math.Floor(points[first].X);
            for (next = first + 1; next < points.Count && Math.Floor(points[next].X) == column; next++)
            {
                low = points[next].Y < points[low].Y ? next : low;
                high = points[next].Y > points[high].Y ? next : high;
            }

            kept.Add(points[Math.Min(low, high)]);
            if (low != high)
            {
                kept.Add(points[Math.Max(low, high)]);
            }
        }

        return kept;
    }
}
