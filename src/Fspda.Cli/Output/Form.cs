namespace Fspda.Cli.Output;

/// <summary>The kinds of text that a command can write. The last three are named as their options are.</summary>
internal enum Form
{
    Summary,
    Json,
    Csv,
    Latex,
    Report,
}
