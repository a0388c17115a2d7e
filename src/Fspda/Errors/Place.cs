namespace Fspda;

/// <summary>What an error or a warning is about. Whatever does not apply is null.</summary>
public sealed record Place
{
    /// <summary>The input's name.</summary>
    public string? File { get; init; }

    /// <summary>The line of a text file, or the row of any other, from 1.</summary>
    public int? Line { get; init; }

    /// <summary>The column's name.</summary>
    public string? Column { get; init; }

    /// <summary>The unit's name; the first, if there are several.</summary>
    public string? Unit { get; init; }

    /// <summary>The period, as every output spells it.</summary>
    public string? Period { get; init; }

    /// <summary>The option at fault, in lower case with hyphens.</summary>
    public string? Option { get; init; }

    /// <summary>A place whose option, unless it has one, is the first that a sentence is about.</summary>
    internal static Place In(string wording, Place? given) => given?.Option is not null
        ? given
        : (given ?? new()) with { Option = Mention.Find(wording).FirstOrDefault(found => !found.IsRemedy)?.Option };
}
