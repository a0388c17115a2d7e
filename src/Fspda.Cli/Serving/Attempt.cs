namespace Fspda.Cli.Serving;

/// <summary>For the parts of a reply that the page can do without.</summary>
internal static class Attempt
{
    /// <summary>The result, or null if the file or the options are at fault.</summary>
    public static T? OrNull<T>(Func<T> work)
        where T : class
    {
        try
        {
            return work();
        }
        catch (Exception fault) when (fault is PanelException or OptionException)
        {
            return null;
        }
    }
}
