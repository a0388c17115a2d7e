namespace Fspda.IO;

/// <summary>A Stata file as a table. A labelled or dated number is text as a name or period, else a number.</summary>
internal static class DtaFile
{
    public static Table Open(Stream stream, Reading reading)
    {
        reading.Format = "stata";
        var file = new DtaStream(new BufferedStream(stream, 1 << 16), reading);
        var header = new DtaHeader(file, reading);
        long data = file.Position;
        file.Skip(header.Observations * header.RowBytes);
        var labels = new DtaLabels(file, header);
        for (int i = 0, at = 0; i < header.Variables.Length; at += header.Variables[i++].Size)
        {
            DtaVariable variable = header.Variables[i];
            if (labels.Of(variable) is { } set && variable.Type is not (DtaType.Text or DtaType.LongText))
            {
                variable.Labels = ValueLabels.Apart(set, Codes(file, header, variable, data + at));
            }

            if (variable.DateKind is not (' ' or 'y' or 'b'))
            {
                reading.PeriodCounts[variable.Name] = count => DtaDates.Spell(count, variable.DateKind);
            }
        }

        file.Position = data;
        string[] names = Array.ConvertAll(header.Variables, variable => variable.Name);
        return new TypedTable(Rows(file, header, labels), names, reading) { DeclaredRows = header.Observations };
    }

    private static IEnumerable<double> Codes(DtaStream file, DtaHeader header, DtaVariable variable, long first)
    {
        for (long observation = 0; observation < header.Observations; observation++)
        {
            file.Position = first + (observation * header.RowBytes);
            yield return variable.Number(file.Integer(variable.Size));
        }
    }

    private static IEnumerable<Field[]> Rows(DtaStream file, DtaHeader header, DtaLabels labels)
    {
        byte[] row = new byte[header.RowBytes];
        var fields = new Field[header.Variables.Length];
        for (long observation = 0; observation < header.Observations; observation++)
        {
            file.Fill(row);
            for (int i = 0, at = 0; i < fields.Length; at += header.Variables[i++].Size)
            {
                fields[i] = Read(row.AsSpan(at, header.Variables[i].Size), header.Variables[i], file, labels);
            }

            yield return fields;
        }

        file.ReportEncoding();
    }

    private static Field Read(ReadOnlySpan<byte> cell, DtaVariable variable, DtaStream file, DtaLabels labels)
    {
        if (variable.Type is DtaType.Text or DtaType.LongText)
        {
            return Field.Of(variable.Type == DtaType.Text ? file.Text(cell) : labels.LongText(cell));
        }

        double number = variable.Number(file.Integer(cell));
        if (!double.IsFinite(number))
        {
            return Field.Of(number);
        }

        return DtaDates.Spell(number, variable.DateKind) is string date
            ? new Field(number, date) { IsDate = true }
            : new Field(number, variable.Labels?.GetValueOrDefault(number));
    }
}
