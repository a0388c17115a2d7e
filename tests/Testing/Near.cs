namespace Fspda.Testing;

/// <summary>
/// Numbers agree when |actual − expected| ≤ tolerance × max(1, |expected|). NaN and null never agree.
/// </summary>
internal static class Near
{
    public static void Equal(double expected, double? actual, double tolerance = 1e-9, string what = "value")
    {
        bool agrees = Math.Abs((actual ?? double.NaN) - expected) <= tolerance * Math.Max(1, Math.Abs(expected));
        Assert.True(agrees, $"{what}: expected {expected:R} within {tolerance} but found {actual:R}");
    }

    public static void Equal(IEnumerable<double> expected, IEnumerable<double> actual, double tolerance = 1e-9)
    {
        double[] wanted = [.. expected];
        double[] found = [.. actual];
        Assert.Equal(wanted.Length, found.Length);
        for (int i = 0; i < wanted.Length; i++)
        {
            Equal(wanted[i], found[i], tolerance, $"element {i}");
        }
    }
}
