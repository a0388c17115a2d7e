using System.Globalization;

namespace Fspda.IO;

/// <summary>Gives a vector's elements the meaning that its class has in R.</summary>
internal sealed class RColumns(RDates dates)
{
    public static Field Unreadable(int row) => Field.Of("(an R list or other object)");

    public Func<int, Field> Cells(RValue vector, string column)
    {
        if (vector.Is("POSIXlt"))
        {
            return dates.Fields(vector, column);
        }

        if (vector.Numbers is not Func<int, double> numbers)
        {
            return vector.Texts is null ? Unreadable : row => Field.Of(vector.Text(row));
        }

        if (vector.Is("factor"))
        {
            RValue levels = vector["levels"];
            return row => numbers(row) >= 1 ? Field.Of(levels.Text((int)numbers(row) - 1)) : Field.None;
        }

        if (vector.Is("integer64"))
        {
            return row => Whole(BitConverter.DoubleToInt64Bits(numbers(row)));
        }

        if (vector.IsLogical)
        {
            return row => double.IsNaN(numbers(row)) ? Field.None : Field.Of(numbers(row) != 0 ? "true" : "false");
        }

        // R's NA is a NaN with a payload, which must not pass for one of a cell's tags.
        Func<double, Field> convert = dates.Reader(vector, column) ?? Labelled(vector);
        return row => numbers(row) switch
        {
            double.NaN => Field.None,
            double number => double.IsFinite(number) ? convert(number) : Field.Of(number),
        };
    }

    /// <summary>An identifier keeps all its digits, even where a double would not.</summary>
    private static Field Whole(long value) => value == long.MinValue
        ? Field.None
        : new Field(value, Math.Abs(value) < 1e15 ? null : value.ToString(CultureInfo.InvariantCulture));

    /// <summary>The haven package keeps value labels, and the codes that SPSS takes for gaps, as attributes.</summary>
    private static Func<double, Field> Labelled(RValue vector)
    {
        (RValue codes, RValue gaps, RValue gapRange) = (vector["labels"], vector["na_values"], vector["na_range"]);
        RValue names = codes["names"];
        Dictionary<double, string> labels = [];
        for (int i = 0; names.Texts is not null && i < Math.Min(names.Length, 1 << 20); i++)
        {
            labels[codes.Number(i)] = Field.Of(names.Text(i)).ToString();
        }

        labels = ValueLabels.Apart(labels, Enumerable.Range(0, vector.Length).Select(vector.Number));

        // SPSS allows three such codes, or a range.
        double[] absent = [gaps.Number(0), gaps.Number(1), gaps.Number(2)];
        (double low, double high) = (gapRange.Number(0), gapRange.Number(1));
        return number => absent.Contains(number) || (number >= low && number <= high)
            ? Field.None
            : new Field(number, labels.GetValueOrDefault(number));
    }
}
