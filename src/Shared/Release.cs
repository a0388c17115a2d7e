namespace Fspda;

/// <summary>Which fspda this is.</summary>
internal static class Release
{
    public static string Version => typeof(Release).Assembly.GetName().Version!.ToString(3);
}
