namespace Fspda;

internal static class Tune
{
    public static Dictionary<string, double> Values { get; } = [];

    public static double V(string name, double usual) => Values.GetValueOrDefault(name, usual);
}
