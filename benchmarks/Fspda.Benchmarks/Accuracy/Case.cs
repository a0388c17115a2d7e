using System.Globalization;
using Fspda.IO;
using Fspda.Numerics;
using Fspda.Studies.Simulation;

namespace Fspda.Benchmarks.Accuracy;

/// <summary>A unit to which nothing happened, taken as treated after so many periods.</summary>
internal sealed record Case(Panel Panel, int Unit, int Pre)
{
    /// <summary>The units that are treated along with it, as a group.</summary>
    public int[] Others { get; init; } = [];

    public Intervention Intervention =>
        new(Others.Prepend(Unit).Select(unit => Panel.Units[unit]), Panel.Periods[Pre].ToString());

    /// <summary>So many random groups of this case's panel.</summary>
    public Case[] Groups(int size, int count)
    {
        var random = new RandomStream(3, size, Panel.Units.Count, Pre);
        int[] units = [.. Enumerable.Range(0, Panel.Units.Count)];
        return
        [
            .. from _ in Enumerable.Range(0, count)
               let drawn = random.Sample(units, size)
               select this with { Unit = drawn[0], Others = drawn[1..] },
        ];
    }

    /// <summary>Every unit of a file named NAME-PRE-POST.csv.</summary>
    public static Case[] Read(string path)
    {
        Panel panel = PanelReader.Read(path);
        int pre = int.Parse(Path.GetFileNameWithoutExtension(path).Split('-')[^2], CultureInfo.InvariantCulture);
        return [.. Enumerable.Range(0, panel.Units.Count).Select(unit => new Case(panel, unit, pre))];
    }

    /// <summary>
    /// A made-up unit that is unlike its controls: 40 + 12 periods, three factors, and errors with a standard deviation
    /// of 0.5. The factors, loadings and levels are of four kinds in turn.
    /// </summary>
    public static Case Odd(Oddity oddity, int number)
    {
        const int Periods = 52;
        var random = new RandomStream(2, (int)oddity, number);
        double[][] factors = (number % 4) switch
        {
            0 => [Draw(0, 1), Draw(0.5, 1), Draw(0.9, 1)],
            1 => [Draw(1, 0.5), Draw(0.7, 1), Draw(0, 1)],
            2 => [Draw(0.5, 1), Draw(0.5, 1), Draw(0.5, 1)],
            _ => [Draw(1, 1), Draw(0.8, 1), [.. Enumerable.Range(0, Periods).Select(t => 2 * Math.Sin(t / 2.0))]],
        };
        double[][] units = [.. Enumerable.Range(0, oddity == Oddity.FiveControls ? 6 : 25).Select(_ => Unit())];
        Vectors.Rescale(units[0], oddity == Oddity.FiftyTimesAsLarge ? 50 : 1);
        Vectors.AddScaled(units[0], 1, oddity switch
        {
            Oddity.ExtraNoise => Draw(0, 1.5),
            Oddity.OwnPersistence => Draw(0.8, 0.5),
            Oddity.OwnRandomWalk => Draw(1, 0.3),
            _ => new double[Periods],
        });
        var matrix = PanelMatrix.Packed([.. units.SelectMany(unit => unit)], Periods, units.Length);
        var setting = new Studies.Simulation.Setting(Factors.None, 40, 12, units.Length - 1);
        return new Case(new Sample(setting, matrix).ToPanel(), 0, 40);

        double[] Draw(double rho, double deviation)
        {
            double[] series = new double[Periods];
            new Arma(rho).Draw(series, random, deviation);
            return series;
        }

        double[] Unit()
        {
            double[] series = Draw(0, 0.5);
            Array.ForEach(factors, factor => Vectors.AddScaled(series, Loading(), factor));
            Vectors.Rescale(series, 1, Level());
            return series;
        }

        double Level() => (number % 4) switch
        {
            1 => 10 + (2 * random.Normal()),
            3 => random.Uniform(20, 100),
            _ => 0,
        };

        double Loading() => (number % 4) switch
        {
            0 => random.Normal(),
            1 => random.Uniform(0.5, 1.5),
            2 => 1 + (0.5 * random.Normal()),
            _ => random.Uniform(0, 2),
        };
    }
}

/// <summary>How a made-up treated unit differs from its controls.</summary>
internal enum Oddity
{
    None,
    ExtraNoise,
    OwnPersistence,
    OwnRandomWalk,
    FiftyTimesAsLarge,
    FiveControls,
}
