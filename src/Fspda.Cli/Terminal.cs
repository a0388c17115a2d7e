using Fspda.Cli.Clients;
using Fspda.Cli.Systems;
using Fspda.Reporting;

namespace Fspda.Cli;

/// <summary>The process's three streams, and what they are connected to.</summary>
internal sealed record Terminal(Func<Stream> OpenInput, TextWriter Output, TextWriter Errors)
{
    /// <summary>The width of the screen, if results go to one.</summary>
    public int? Width { get; init; }

    public bool Color { get; init; }

    public bool ShowsProgress { get; init; }

    public CancellationToken Interrupt { get; init; }

    /// <summary>The Python or R package, if that is who runs the program.</summary>
    public Client? Client { get; init; }

    public OptionSpelling Spelling => Client is null ? ShellWords.Flag : Client.Dialect.Spell;

    public RenderOptions Rendering => new() { TerminalWidth = Width, Color = Color, Spelling = Spelling };

    /// <summary>The same with the process's standard output, and what its screen can show.</summary>
    public Terminal OfProcess(CancellationToken interrupt)
    {
        bool plain = !string.IsNullOrEmpty(Environment.GetEnvironmentVariable("NO_COLOR"))
            || Environment.GetEnvironmentVariable("TERM") == "dumb";
        return this with
        {
            Output = StandardStreams.Output(),
            Width = Console.IsOutputRedirected ? null : Console.WindowWidth > 0 ? Console.WindowWidth : 80,
            Color = !plain && !Console.IsOutputRedirected
                && (!OperatingSystem.IsWindows() || WindowsConsole.TryColor()),
            ShowsProgress = !plain && !Console.IsErrorRedirected,
            Interrupt = interrupt,
        };
    }

    /// <summary>A line on standard error. The message may hold users' text.</summary>
    public void Tell(string label, string message) => Errors.WriteLine($"{label}: {SafeText.Line(message)}");

    public void Warn(Warning warning)
    {
        if (Client is null)
        {
            Tell("warning", $"{warning.Describe(Spelling)} [{warning.Code}]");
        }
        else
        {
            Errors.Write($"notice: {Render.Failure(warning, Spelling)}");
        }
    }
}
