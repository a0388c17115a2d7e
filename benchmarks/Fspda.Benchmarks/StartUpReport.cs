using Fspda.Benchmarks.Selection;

namespace Fspda.Benchmarks;

/// <summary>How long the installed tool takes over next to no work, beside earlier builds of it.</summary>
internal static class StartUpReport
{
    public static int Run(string[] args)
    {
        if (args is not [string scratch, string tool, string beforePage, string release])
        {
            Console.Error.WriteLine("usage: start-up SCRATCH-FOLDER FSPDA FSPDA-BEFORE-THE-PAGE RELEASED-FSPDA");
            return 2;
        }

        string file = Path.Combine(scratch, "start-up.csv");
        var small = new Workload(30, 10);
        small.WriteCsv(file);
        object[] fit = ["fit", file, "--treated", "u0", "--start", small.Setting.Pre, "--quiet"];
        object[][] commands = [["--version"], fit];
        foreach (object[] command in commands)
        {
            double[] times = Race.Medians(
                () => Race.Launch(tool, command),
                () => Race.Launch(beforePage, command),
                () => Race.Launch(release, command));
            Console.WriteLine(
                $"{command[0]} takes {1000 * times[0]:F1} ms: {times[0] / times[1]:F2} of the build before the page, "
                + $"and {times[0] / times[2]:F2} of the release");
        }

        return 0;
    }
}
