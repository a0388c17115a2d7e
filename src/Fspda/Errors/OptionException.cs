namespace Fspda;

/// <summary>
/// An option is out of range, or does not go with another, whatever the data. The message names options as the
/// command line spells them, so <c>--max-size</c> is <see cref="FitOptions.MaxSize"/>.
/// </summary>
public sealed class OptionException : ArgumentException
{
    internal OptionException(string message)
        : base(message)
    {
    }
}
