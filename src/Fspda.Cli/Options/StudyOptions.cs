using System.CommandLine;
using Fspda.Cli.Parsing;
using Fspda.IO;

namespace Fspda.Cli.Options;

/// <summary>The Monte Carlo study to run.</summary>
internal sealed class StudyOptions : OptionGroup
{
    private readonly Option design;
    private readonly Option replications;
    private readonly Option methods;
    private readonly Option prePeriods;
    private readonly Option postPeriods;
    private readonly Option controls;
    private readonly Option intercept;
    private readonly Option noIntercept;
    private readonly Option autocorrelation;
    private readonly Option loadings;
    private readonly Option printedLoadings;

    public StudyOptions()
        : base("Study")
    {
        design = Choice("--design", typeof(SimulationDesign), "The study; by default table1.");
        replications = One("--replications", "N", "The number of panels for each setting; by default 1000.");
        methods = Several("--method", "NAME", "The methods to run, as `fspda fit` names them.");
        prePeriods = Several("--pre-periods", "N", "Your own numbers of pre-periods.");
        postPeriods = One("--post-periods", "N", "Your own number of post-periods.");
        controls = Several("--controls", "N", "Your own numbers of controls.");
        intercept = Switch("--intercept", "Fit with a constant term. The paper's three designs have none.");
        noIntercept = Switch("--no-intercept", "Fit without a constant term.");
        autocorrelation = One("--autocorrelation", "X", "The autocorrelation of each unit's own errors.");
        loadings = One("--loadings", "FILE", "Four factor loadings in each row, the treated unit's first.");
        printedLoadings = Switch("--printed-loadings", "Draw loadings as the paper prints them, not as its code does.");
    }

    public string? LoadingsFile(Invocation call) => call.Text(loadings);

    public SimulationOptions Read(Invocation call, long? seed)
    {
        if (call.Has(intercept) && call.Has(noIntercept))
        {
            throw UsageErrors.Wrong("give either --intercept or --no-intercept, not both.");
        }

        var usual = new SimulationOptions();
        return new SimulationOptions
        {
            Design = call.Choice<SimulationDesign>(design) ?? usual.Design,
            Replications = call.Whole(replications) ?? usual.Replications,
            Methods = Array.ConvertAll(call.Texts(methods), word => Keywords.Parse<Method>(word, methods.Name)),
            PrePeriods = call.Wholes(prePeriods),
            PostPeriods = call.Whole(postPeriods),
            Controls = call.Wholes(controls),
            Intercept = call.Has(intercept) || call.Has(noIntercept) ? call.Has(intercept) : null,
            Autocorrelation = call.Number(autocorrelation),
            Loadings = LoadingsFile(call) is string path ? ReadLoadings(path) : null,
            PrintedLoadings = call.Has(printedLoadings),
            Seed = seed ?? usual.Seed,
        };
    }

    /// <summary>The file reads as a panel whose units are the factors and whose periods are the rows.</summary>
    private static double[][] ReadLoadings(string path)
    {
        Panel table = PanelReader.Read(path);
        return
        [
            .. Enumerable.Range(0, table.Periods.Count)
                .Select(row => table.Units.Select(factor => table[factor][row]).ToArray()),
        ];
    }
}
