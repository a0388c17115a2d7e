using System.CommandLine;
using Fspda.Cli.Parsing;

namespace Fspda.Cli.Options;

/// <summary>Threads and the seed.</summary>
internal sealed class RunningOptions : OptionGroup
{
    private readonly Option threads;
    private readonly Option? seed;

    public RunningOptions(bool hasSeed = true)
        : base("Running")
    {
        threads = One("--threads", "N", "The most threads to use; by default all. Results do not depend on it.");
        seed = hasSeed ? One("--seed", "N", "The seed of any random draws; by default 1.") : null;
    }

    public long? Seed(Invocation call) => call.Large(seed);

    public RunOptions Read(Invocation call) => new()
    {
        Threads = call.Whole(threads) switch
        {
            null => Environment.ProcessorCount,
            >= 1 and int count => count,
            int count => throw UsageErrors.Wrong($"--threads must be at least 1, but is {count}."),
        },
        Cancellation = call.Terminal.Interrupt,
    };
}
