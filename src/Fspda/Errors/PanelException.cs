namespace Fspda;

/// <summary>
/// The data or the design cannot be analysed. The message says where, what was found and what to do.
/// </summary>
public sealed class PanelException : Exception
{
    internal PanelException(string message, Exception? cause = null)
        : base(message, cause)
    {
    }
}
