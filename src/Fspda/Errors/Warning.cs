namespace Fspda;

/// <summary>Something that a reader of the result should know, with its remedy.</summary>
public sealed record Warning
{
    internal Warning(string code, string message)
    {
        Code = code;
        Message = message;
    }

    /// <summary>A stable name in lower case with hyphens, such as <c>dropped-controls</c>.</summary>
    public string Code { get; }

    /// <summary>What was found and what to do. The wording may change between releases.</summary>
    public string Message { get; }
}
