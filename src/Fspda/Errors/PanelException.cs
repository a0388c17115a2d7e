namespace Fspda;

/// <summary>
/// The data or the design cannot be analysed. The message says where, what was found and what to do.
/// </summary>
public sealed class PanelException : Exception, IDiagnostic
{
    /// <summary>For a reader or a front end of your own.</summary>
    public PanelException(string code, string message, Place? place = null, Exception? cause = null)
        : base(Mention.Spell(message, null), cause)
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
