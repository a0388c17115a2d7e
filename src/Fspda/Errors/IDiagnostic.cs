namespace Fspda;

/// <summary>An error or a warning as data, so that a front end can mark what is at fault and offer a remedy.</summary>
public interface IDiagnostic
{
    /// <summary>A stable name in lower case with hyphens, such as <c>unknown-unit</c>.</summary>
    string Code { get; }

    /// <summary>What it is about.</summary>
    Place Place { get; }

    /// <summary>The options that the message advises, in its order. They are alternatives unless it says so.</summary>
    IReadOnlyList<Remedy> Remedies { get; }

    /// <summary>The message, with options spelt as a front end has them; by default, as C# does.</summary>
    string Describe(OptionSpelling? spelling);
}

/// <summary>Writes an option as one front end's users would type it.</summary>
/// <param name="option">Its name in lower case with hyphens, such as <c>max-size</c>.</param>
/// <param name="values">Its values, as the command line takes them; often none.</param>
public delegate string OptionSpelling(string option, IReadOnlyList<string> values);
