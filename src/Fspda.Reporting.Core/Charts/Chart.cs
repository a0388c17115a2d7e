namespace Fspda.Reporting;

/// <summary>A figure's content, which can be laid out at any width.</summary>
internal abstract record Chart
{
    public const double PageWidth = 720;
    public const double PhoneWidth = 350;

    /// <summary>One of <see cref="FigureNames"/>.</summary>
    public required string Name { get; init; }

    public required string Title { get; init; }

    /// <summary>What is measured. It stands level above the plot, which reads better than on its side.</summary>
    public required string Quantity { get; init; }

    /// <summary>What a reader needs to know about the figure, such as what it leaves out.</summary>
    public string? Note { get; init; }

    /// <summary>The values that the report shows under the pointer.</summary>
    public Readout? Readout { get; init; }

    /// <param name="width">The width in pixels. The height follows from the content.</param>
    /// <param name="standsAlone">Whether it has margins, its title and its note. The report sets those itself.</param>
    public Scene Lay(double width, bool standsAlone)
    {
        var scene = new Scene(Title, width);
        double margin = standsAlone ? 20 : 1;
        double room = width - (2 * margin);
        double y = standsAlone ? scene.Paragraph(margin, margin - 2, room, Title, Font.Title, 3) + 2 : margin;
        y = scene.Paragraph(margin, y, room, Quantity, Font.Quiet, 3);
        y = Legend.Draw(scene, Keys(), margin, y + 8, room);
        y = DrawBody(scene, margin, y, room);
        if (standsAlone && Note is not null)
        {
            y = scene.Paragraph(margin, y + 10, room, Note, Font.Small, 4);
        }

        scene.Height = Math.Ceiling(y + (standsAlone ? 14 : 2));
        return scene;
    }

    public abstract void Describe(ChartData data);

    protected abstract IEnumerable<Key> Keys();

    /// <summary>Draws what is under the legend, and returns the height below it.</summary>
    protected abstract double DrawBody(Scene scene, double left, double top, double width);
}

/// <summary>For each place along the horizontal axis, from 0 to 1, a heading and one text for each label.</summary>
internal sealed record Readout(IReadOnlyList<string> Labels, IReadOnlyList<ReadoutStop> Stops);

internal sealed record ReadoutStop(double Place, string Heading, IReadOnlyList<string?> Values);
