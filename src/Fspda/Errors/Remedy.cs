namespace Fspda;

/// <summary>An option that would settle an error or a warning.</summary>
public sealed class Remedy
{
    private Remedy(string option, string[] values)
    {
        Option = option;
        Values = values;
    }

    /// <summary>Its name in lower case with hyphens, such as <c>max-size</c>.</summary>
    public string Option { get; }

    /// <summary>What to set it to. Empty for a switch, and where only the user can know.</summary>
    public IReadOnlyList<string> Values { get; }

    internal static Remedy[] In(string wording) =>
    [
        .. Mention.Find(wording).Where(found => found.IsRemedy).Select(found => new Remedy(found.Option, found.Values)),
    ];
}
