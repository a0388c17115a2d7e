namespace Fspda;

/// <summary>Something that a reader of the result should know, with its remedy.</summary>
public sealed record Warning : IDiagnostic
{
    /// <summary>For a reader or a front end of your own.</summary>
    public Warning(string code, string message, Place? place = null)
    {
        Code = code;
        Wording = message;
        Place = Place.In(message, place);
    }

    /// <summary>What was found and what to do. The wording may change between releases.</summary>
    public string Message => Describe(null);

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
