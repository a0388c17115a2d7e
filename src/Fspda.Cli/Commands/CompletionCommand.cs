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

    /// <summary>The line is rebuilt from bare words, since Windows PowerShell passes quotes on unescaped.</summary>
    private const string PowerShell = """
        Register-ArgumentCompleter -Native -CommandName fspda, fspda.exe -ScriptBlock {
            param($word, $command, $cursor)
            $before = $command.CommandElements | Where-Object { $_.Extent.EndOffset -lt $cursor } |
                Select-Object -Skip 1 | ForEach-Object { $_.Extent.Text -replace '[^\w=.-]', '_' }
            $line = (@($before) + ($word -replace '[^\w=.-]', '_')) -join ' '
            & $command.GetCommandName() "[suggest:$($line.Length)]" "$line " 2>$null |
                Where-Object { $_.StartsWith($word) -and ($word.StartsWith('-') -or $_ -notmatch '^[-/]') }
        }

        """;

    public static string[] Shells => ["bash", "zsh", "powershell"];

    public static void Run(Call call) => call.Terminal.Output.Write(call.Argument switch
    {
        "bash" => Bash,
        "zsh" => Zsh,
        "powershell" => PowerShell,
        _ => throw UsageErrors.Wrong(
            $"completion knows bash, zsh and powershell, but found {Phrase.Quote(call.Argument!)}."),
    });
}
