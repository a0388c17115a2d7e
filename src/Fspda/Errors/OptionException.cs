namespace Fspda;

/// <summary>An option is out of range, or does not go with another, whatever the data.</summary>
public sealed class OptionException : ArgumentException, IDiagnostic
{
    /// <summary>For a reader or a front end of your own.</summary>
    public OptionException(string code, string message, Place? place = null)
        : base(Mention.Spell(message, null))
    {
        Code = code;
        Wording = message;
        Place = Place.In(message, place);
    }

    /// <inheritdoc/>
    public string Code { get; }

    /// <inheritdoc/>
    public Place Place { get; }

    /// <inheritdoc/>
    public IReadOnlyList<Remedy> Remedies => Remedy.In(Wording);

    /// <summary>The message with its options still marked.</summary>
    internal string Wording { get; }

    /// <inheritdoc/>
    public string Describe(OptionSpelling? spelling) => Mention.Spell(Wording, spelling);
}
