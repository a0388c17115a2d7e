namespace Fspda.Reporting;

/// <summary>One picture of a result.</summary>
public sealed class Figure
{
    internal Figure(string name)
    {
        Name = name;
    }

    /// <summary>A file stem of lower-case letters, digits and hyphens, unique among a result's figures.</summary>
    public string Name { get; }

    /// <summary>What the last <see cref="Draw"/> could not do, such as letters that no installed font has.</summary>
    internal IReadOnlyList<Warning> Warnings { get; private set; } = [];

    /// <summary>The content of the figure's file.</summary>
    /// <exception cref="PanelException">PNG or PDF was asked for, and a font or a native library is missing.</exception>
    public byte[] Draw(FigureFormat format) => throw new NotSupportedException(Name);
}
