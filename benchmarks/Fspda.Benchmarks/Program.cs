using System.Globalization;
using BenchmarkDotNet.Running;
using Fspda.Benchmarks;
using Fspda.Benchmarks.EveryMethod;
using Fspda.Benchmarks.Selection;

CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
switch (args)
{
    case ["placebo-set", .. string[] rest]:
        return PlaceboTable.Run(rest);
    case ["beside-r", .. string[] rest]:
        return BesideR.Run(rest);
    case ["speed", .. string[] rest]:
        return SpeedReport.Run(rest);
    case ["loading"]:
        return LoadingReport.Run();
    default:
        BenchmarkSwitcher.FromAssembly(typeof(Program).Assembly).Run(args);
        return 0;
}
