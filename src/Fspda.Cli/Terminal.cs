using System.Text;
using Fspda.Cli.Clients;
using Fspda.Cli.Parsing;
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

    public static Terminal OfProcess(CancellationToken interrupt)
    {
        // UTF-8 whatever the locale, so that names survive a pipe.
        var utf8 = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
        if (OperatingSystem.IsWindows() && !(Console.IsOutputRedirected && Console.IsErrorRedirected))
        {
            Console.OutputEncoding = utf8;
        }

        bool plain = !string.IsNullOrEmpty(Environment.GetEnvironmentVariable("NO_COLOR"))
            || Environment.GetEnvironmentVariable("TERM") == "dumb";
        return new Terminal(
            Console.OpenStandardInput, Writer(Console.OpenStandardOutput()), Writer(Console.OpenStandardError()))
        {
            Width = Console.IsOutputRedirected ? null : Console.WindowWidth > 0 ? Console.WindowWidth : 80,
            Color = !plain && !Console.IsOutputRedirected,
            ShowsProgress = !plain && !Console.IsErrorRedirected,
            Interrupt = interrupt,
        };

        StreamWriter Writer(Stream stream) => new(stream, utf8, 1 << 14) { AutoFlush = true, NewLine = "\n" };
    }

    /// <summary>A line on standard error. The message may hold users' text.</summary>
    public void Tell(string label, string message) => Errors.WriteLine($"{label}: {SafeText.Line(message)}");

    public void Warn(Warning warning) => Tell("warning", $"{warning.Describe(Rendering.Spelling)} [{warning.Code}]");
}
