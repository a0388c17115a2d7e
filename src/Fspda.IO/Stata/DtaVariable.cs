namespace Fspda.IO;

/// <summary>Stata's storage types.</summary>
internal enum DtaType
{
    Byte,
    Int,
    Long,
    Float,
    Double,
    Text,
    LongText,
}

/// <summary>A column of a Stata file.</summary>
/// <param name="Name">Its name.</param>
/// <param name="Type">How it is stored.</param>
/// <param name="Size">Its bytes in each observation.</param>
/// <param name="DateKind">The letter after %t in its display format, or a space.</param>
/// <param name="LabelSet">The name of its value labels, which may be empty.</param>
internal sealed record DtaVariable(string Name, DtaType Type, int Size, char DateKind, string LabelSet)
{
    /// <summary>Whether only the largest integer is missing, as before format 113.</summary>
    public bool HasOneMissingCode { get; init; }

    /// <summary>The name of each code that has one.</summary>
    public Dictionary<double, string>? Labels { get; set; }

    /// <summary>The number that some bits stand for. The top of each range is the missing codes . to .z.</summary>
    public double Number(long bits)
    {
        (double number, double firstMissing) = Type switch
        {
            DtaType.Byte => ((sbyte)bits, HasOneMissingCode ? sbyte.MaxValue : 101),
            DtaType.Int => ((short)bits, HasOneMissingCode ? short.MaxValue : 32_741),
            DtaType.Long => ((int)bits, HasOneMissingCode ? int.MaxValue : 2_147_483_621),
            DtaType.Float => (BitConverter.Int32BitsToSingle((int)bits), Math.ScaleB(1, 127)),
            _ => (BitConverter.Int64BitsToDouble(bits), Math.ScaleB(1, 1023)),
        };
        return number < firstMissing ? number : double.NaN;
    }
}
