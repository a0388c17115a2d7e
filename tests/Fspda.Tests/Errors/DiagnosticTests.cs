using System.Globalization;

namespace Fspda.Tests.Errors;

public class DiagnosticTests
{
    private static readonly Panel Plain = MadeUp.Panel(Series());

    private static readonly Dictionary<string, Fault> Faults = new()
    {
        ["negative size"] = new("invalid-option", new() { Option = "size" }, Plain, new() { Size = -1 }),
        ["level"] = new("invalid-option", new() { Option = "level" }, Plain, new() { Level = 95 }),
        ["no such method"] = new("invalid-option", new() { Option = "method" }, Plain, new() { Method = (Method)99 }),
        ["lambda"] = new("conflicting-options", new() { Option = "lambda" }, Plain, new() { Lambda = 1 }),
        ["logged twice"] = new(
            "conflicting-options",
            new() { Option = "transform" },
            Plain,
            new() { Scale = Scale.Log, Transform = Transform.Log }),
        ["excluded"] = new(
            "conflicting-options", new() { Unit = "y", Option = "treated" }, Plain, new() { Exclude = ["y"] }),
        ["own control"] = new(
            "treated-control", new() { Unit = "y", Option = "controls" }, Plain, new() { Controls = ["y"] }),
        ["none allowed"] = new("no-controls", new() { Option = "controls" }, Plain, new() { Controls = [] }),
        ["early end"] = new("no-post-period", new() { Period = "30", Option = "start" }, Plain, new() { To = "20" }),
        ["late begin"] = new("too-few-periods", new() { Period = "30", Option = "from" }, Plain, new() { From = "28" }),
        ["size"] = new("size-too-large", new() { Option = "size" }, Plain, new() { Size = 9 }),
        ["mean's size"] = new(
            "size-too-large", new() { Option = "size" }, Plain, new() { Method = Method.ForwardDid, Size = 9 }),
        ["least squares"] = new("too-few-periods", new(), Plain, new() { Method = Method.Ols, From = "25" }),
        ["treated gap"] = new("missing-values", At("y", 7), WithCell(0, 7, double.NaN), new()),
        ["control's gap"] = new(
            "missing-values", At("x2", 7), WithCell(2, 7, double.NaN), new() { Missing = MissingValues.Error }),
        ["only gaps"] = new("no-controls", At("x2", 7), WithCell(2, 7, double.NaN), new() { Controls = ["x2"] }),
        ["huge"] = new("value-too-large", At("x3", 4), WithCell(3, 4, 1e99), new()),
        ["negative"] = new(
            "cannot-transform",
            At("x3", 4) with { Option = "transform" },
            WithCell(3, 4, -1),
            new() { Transform = Transform.Log }),
        ["no flag"] = new("bad-treatment", new() { Column = "d" }, Flagged((_, _) => false), new()),
        ["flag comes back"] = new(
            "bad-treatment",
            At("y", 35) with { Column = "d" },
            Flagged((j, t) => j == 0 && t is (>= 30 and < 33) or >= 35),
            new()),
        ["two starts"] = new(
            "staggered-starts", At("x1", 31) with { Column = "d" }, Flagged((j, t) => j < 2 && t >= 30 + j), new()),
        ["always on"] = new("never-untreated", At("x1", 0), Flagged((j, t) => j == 1 || (j == 0 && t >= 30)), new()),
        ["all treated"] = new(
            "no-controls", new() { Column = "d" }, Flagged((j, t) => t >= (j == 0 ? 30 : 36)), new()),
    };

    public static TheoryData<string> Names => [.. Faults.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void A_fault_has_its_code_and_place_and_a_message_for_a_program(string name)
    {
        Fault fault = Faults[name];
        IDiagnostic error = fault.Provoke();

        Assert.Equal((fault.Code, fault.Place), (error.Code, error.Place));
        AssertPlain(((Exception)error).Message);
    }

    [Theory]
    [InlineData("logged twice", 2)]
    [InlineData("size", 1)]
    [InlineData("mean's size", 1)]
    [InlineData("least squares", 1)]
    [InlineData("control's gap", 3)]
    [InlineData("only gaps", 2)]
    [InlineData("treated gap", 3)]
    [InlineData("negative", 3)]
    [InlineData("flag comes back", 1)]
    [InlineData("always on", 1)]
    [InlineData("all treated", 1)]
    public void Each_remedy_with_a_value_cures_its_fault(string name, int count)
    {
        Fault fault = Faults[name];
        Remedy[] remedies = [.. fault.Provoke().Remedies.Where(remedy => remedy.Values.Count > 0)];

        Assert.Equal(count, remedies.Length);
        Assert.All(remedies, remedy => Assert.NotEmpty(fault.Fit(Apply(fault.Options, remedy)).Series));
    }

    [Fact]
    public void A_warning_keeps_its_place_and_remedies_when_a_study_passes_it_on()
    {
        StaggeredResult study = Pda.Staggered(WithCell(2, 7, double.NaN), [MadeUp.From(30)]);
        Warning warning = study.Warnings.Single(one => one.Code == "dropped-controls");

        Assert.Equal(At("x2", 7), warning.Place);
        Assert.Equal(["interpolate", "zero"], warning.Remedies.SelectMany(remedy => remedy.Values));
        AssertPlain(warning.Message);
    }

    [Fact]
    public void A_study_in_which_every_unit_fails_gives_the_first_failure()
    {
        PanelException error = Assert.Throws<PanelException>(
            () => Pda.Staggered(Plain, [MadeUp.From(30)], new() { Size = 9 }));

        Assert.Equal(("size-too-large", new Place { Unit = "y", Option = "size" }), (error.Code, error.Place));
        Assert.Equal(["6"], Assert.Single(error.Remedies).Values);
    }

    [Fact]
    public void Reasons_are_spelt_for_each_front_end()
    {
        SkippedUnit unit = Pda.Placebo(Plain, MadeUp.From(30), new() { Size = 6 }).Skipped[0];
        SkippedMethod method = Pda.Compare(Plain, MadeUp.From(30), new() { From = "24" }).Skipped
            .Single(one => one.Method == Method.Ols);

        Assert.EndsWith("Use Size = 5 or less.", unit.Reason);
        Assert.EndsWith("Use size=5 or less.", unit.Describe((option, values) => $"{option}={values[0]}"));
        Assert.Contains("with Controls to", method.Reason);
        Assert.Contains("with <controls> to", method.Describe((option, _) => $"<{option}>"));
    }

    private static void AssertPlain(string message) => Assert.DoesNotMatch("--|[\uFDD0-\uFDD3]", message);

    private static FitOptions Apply(FitOptions options, Remedy remedy) => (remedy.Option, remedy.Values[0]) switch
    {
        ("size", string size) => options with { Size = int.Parse(size, CultureInfo.InvariantCulture) },
        ("from", string period) => options with { From = period },
        ("to", string period) => options with { To = period },
        ("exclude", string unit) => options with { Exclude = [.. options.Exclude, unit] },
        ("method", string word) => options with { Method = Enum.Parse<Method>(word, ignoreCase: true) },
        ("missing", string word) => options with { Missing = Enum.Parse<MissingValues>(word, ignoreCase: true) },
        ("transform", string word) => options with { Transform = Enum.Parse<Transform>(word, ignoreCase: true) },
        _ => throw new ArgumentException(remedy.Option),
    };

    private static double[][] Series() => MadeUp.Series(1, 40, 6);

    private static Place At(string unit, int period) => new() { Unit = unit, Period = $"{period}" };

    private static Panel WithCell(int unit, int period, double value)
    {
        double[][] series = Series();
        series[unit][period] = value;
        return MadeUp.Panel(series);
    }

    private static Panel Flagged(Func<int, int, bool> isOn) =>
        Plain.With("d", [.. Series().Select((series, j) => series.Select((_, t) => isOn(j, t) ? 1.0 : 0).ToArray())]);

    private sealed record Fault(string Code, Place Place, Panel Panel, FitOptions Options)
    {
        public FitResult Fit(FitOptions options) =>
            Pda.Fit(Panel, Panel.Columns.Length > 0 ? Intervention.FromColumn("d") : MadeUp.From(30), options);

        public IDiagnostic Provoke() => Assert.IsAssignableFrom<IDiagnostic>(Record.Exception(() => Fit(Options)));
    }
}
