namespace Fspda.Reporting;

/// <summary>What the output says about the program that wrote it.</summary>
internal static class Product
{
    public static string Version => typeof(Product).Assembly.GetName().Version!.ToString(3);
}
