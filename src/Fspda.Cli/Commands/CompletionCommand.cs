using System.CommandLine;
using Fspda.Cli.Parsing;

namespace Fspda.Cli.Commands;

/// <summary>Prints a script that asks the parser itself for suggestions, and falls back on file names.</summary>
internal sealed class CompletionCommand : Verb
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

    private readonly Argument<string> shell = new("SHELL") { Description = "Either bash or zsh." };

    public CompletionCommand()
        : base("completion", "Print the script that makes a shell complete commands and options.")
    {
        shell.CompletionSources.Add("bash", "zsh");
        Arguments.Add(shell);
    }

    public override IReadOnlyList<string> Examples => ["completion bash >> ~/.bashrc", "completion zsh >> ~/.zshrc"];

    public override void Run(Invocation call) => call.Terminal.Output.Write(call.Text(shell) switch
    {
        "bash" => Bash,
        "zsh" => Zsh,
        string other => throw UsageErrors.Wrong($"completion knows bash and zsh, but found {Phrase.Quote(other)}."),
    });
}
