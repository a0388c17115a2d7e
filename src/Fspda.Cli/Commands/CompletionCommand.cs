using Fspda.Cli.Parsing;

namespace Fspda.Cli;

/// <summary>Prints a script that asks the parser itself for suggestions, and falls back on file names.</summary>
internal static class CompletionCommand
{
    private const string Bash = """
        _fspda() {
            local word=${COMP_WORDS[COMP_CWORD]} line=${COMP_LINE:0:$COMP_POINT} choices
            line=${line#* }
            choices=$(fspda "[suggest:${#line}]" "$line" 2>/dev/null)
            case $word in -*) ;; *) choices=$(printf '%s\n' "$choices" | grep -v '^[-/]') ;; esac
            COMPREPLY=($(compgen -W "$choices" -- "$word"))
        }
        complete -o default -F _fspda fspda

        """;

    private const string Zsh = "autoload -U +X compinit bashcompinit && compinit && bashcompinit\n" + Bash;

    public static string[] Shells => ["bash", "zsh"];

    public static void Run(Call call) => call.Terminal.Output.Write(call.Argument switch
    {
        "bash" => Bash,
        "zsh" => Zsh,
        _ => throw UsageErrors.Wrong($"completion knows bash and zsh, but found {Phrase.Quote(call.Argument!)}."),
    });
}
