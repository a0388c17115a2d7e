using System.Globalization;

namespace Fspda.IO;

/// <summary>An object of an R file, as plain data. Of code and environments nothing is kept.</summary>
internal sealed record RValue
{
    /// <summary>NULL, and whatever is no data.</summary>
    public static readonly RValue Nothing = new();

    public int Length { get; init; }

    /// <summary>The elements of a numeric or logical vector, with NaN for NA.</summary>
    public Func<int, double>? Numbers { get; init; }

    /// <summary>The elements of a character vector, with null for NA.</summary>
    public Func<int, string?>? Texts { get; init; }

    public bool IsLogical { get; init; }

    /// <summary>The elements of a list or pairlist.</summary>
    public IReadOnlyList<RValue> Items { get; init; } = [];

    /// <summary>The name of each element of a pairlist.</summary>
    public IReadOnlyList<string?> Tags { get; init; } = [];

    /// <summary>A pairlist, or null.</summary>
    public RValue? Attributes { get; init; }

    /// <summary>How many rows it fills as a column. A POSIXlt is a list of fields of that length.</summary>
    public int Rows => Is("POSIXlt") ? Items.Select(item => item.Length).DefaultIfEmpty().Max() : Length;

    public bool IsVector => Numbers is not null || Texts is not null;

    /// <summary>The attribute of that name, or <see cref="Nothing"/>.</summary>
    public RValue this[string attribute]
    {
        get
        {
            for (int i = 0; i < Attributes?.Tags.Count; i++)
            {
                if (Attributes.Tags[i] == attribute)
                {
                    return Attributes.Items[i];
                }
            }

            return Nothing;
        }
    }

    public RValue Element(int index) => index < Items.Count ? Items[index] : Nothing;

    public double Number(int index) => index < Length && Numbers is not null ? Numbers(index) : double.NaN;

    /// <summary>An element as text, even if it is a number; null for NA and past the end.</summary>
    public string? Text(int index) => (index < Length, Texts) switch
    {
        (false, _) => null,
        (_, not null) => Texts(index),
        _ => double.IsNaN(Number(index)) ? null : Number(index).ToString(CultureInfo.InvariantCulture),
    };

    /// <summary>Whether the object has a class. None has more than a few.</summary>
    public bool Is(string name) => Enumerable.Range(0, 16).Select(this["class"].Text).Contains(name);
}
