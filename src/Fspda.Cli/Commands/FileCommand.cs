using Fspda.Cli.Parsing;
using Fspda.IO;
using Fspda.Reporting;

namespace Fspda.Cli.Commands;

/// <summary>
/// A command that asks a question of one file. The local page uses the same two steps as the command line, so the same
/// words give the same numbers in both.
/// </summary>
internal abstract class FileCommand(string name, string job) : Verb(name, job)
{
    /// <summary>What the words ask of an input, which is not opened yet.</summary>
    public abstract Request Compose(Invocation call, Input input);

    /// <summary>How the words ask for the response to be presented.</summary>
    public virtual RenderOptions Rendering(Invocation call, Request request, Response response) =>
        call.Terminal.Rendering;
}
