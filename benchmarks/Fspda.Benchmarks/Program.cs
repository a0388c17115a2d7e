using System.Globalization;
using BenchmarkDotNet.Running;
using Fspda.Benchmarks;
using Fspda.Benchmarks.Accuracy;
using Fspda.Benchmarks.EveryMethod;
using Fspda.Benchmarks.Rollouts;
using Fspda.Benchmarks.Selection;

CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
switch (args)
{
    case ["accuracy", .. string[] rest]:
        return AccuracyReport.Run(rest);
    case ["joint", string folder]:
        return JointReport.Run(folder);
    case ["contrasts", string folder, .. string[] methods]:
        return ContrastReport.Run(folder, methods);
    case ["looks", string folder, .. string[] methods]:
        return LookReport.Run(folder, methods);
    case ["groups", string folder]:
        return LuckReport.RunGroups(folder);
    case ["luck", string folder]:
        return LuckReport.Run(folder);
    case ["seasons", string folder, .. string[] rows]:
        return SeasonReport.Run(folder, rows);
    case ["calendar-growth"]:
        return BlendGrowth.RunCalendar();
    case ["auto-growth"]:
        return BlendGrowth.Run();
    case ["warnings", string folder, .. string[] methods]:
        return WarningReport.Run(folder, methods);
    case ["promises", string folder, .. string[] parts]:
        return PromiseReport.Run(folder, parts);
    case ["odd-units", .. string[] rest]:
        return AccuracyReport.RunOddUnits(
            rest is [string count] ? int.Parse(count, CultureInfo.InvariantCulture) : 1000);
    case ["beside-r", .. string[] rest]:
        return BesideR.Run(rest);
    case ["speed", .. string[] rest]:
        return SpeedReport.Run(rest);
    case ["auto-speed", .. string[] rest]:
        return BlendSpeed.Run(rest);
    case ["provenance", string scratch, string program]:
        return ProvenanceSpeed.Run(scratch, program);
    case ["many-fits", .. string[] rest]:
        return ManyFitsSpeed.Run(rest);
    case ["predictors", string file]:
        return PredictorSpeed.Run(file);
    case ["rollouts", string folder, .. string[] rows]:
        return RolloutAccuracy.Run(folder, rows);
    case ["rollout-speed", string folder, string program, string script]:
        return RolloutSpeed.Run(folder, program, script);
    case ["loading"]:
        return LoadingReport.Run();
    case ["each"]:
        return EachSpeed.Run();
    case ["discoveries", string folder]:
        return DiscoveryReport.Run(folder);
    case ["ratios"]:
        return RatioReport.Run();
    case ["summing"]:
        return SummingReport.Run();
    default:
        BenchmarkSwitcher.FromAssembly(typeof(Program).Assembly).Run(args);
        return 0;
}
