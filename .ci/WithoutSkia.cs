// What a program can and cannot write when it references only Fspda.Reporting.Core.
using System.Text;
using Fspda;
using Fspda.IO;
using Fspda.Reporting;

FitResult fit = Pda.Fit(PanelReader.Read("fspda-demo/sales.csv"), new Intervention("Lakeside", "2025-08-11"));
Figure figure = Render.Figures(fit)[0];

Expect("Lakeside", Render.Text(fit));
Expect("\"schema_version\"", Render.Json(fit));
Expect("2025-08-11,", Render.Csv(fit));
Expect(@"\begin{tabular}", Render.Latex(fit));
Expect("<polyline", Encoding.UTF8.GetString(figure.Draw(FigureFormat.Svg)));
Expect("</html>", Render.Html(fit));

foreach (FigureFormat format in new[] { FigureFormat.Png, FigureFormat.Pdf })
{
    try
    {
        figure.Draw(format);
        throw new InvalidOperationException($"{format} was drawn without Skia.");
    }
    catch (PanelException error) when (error.Code == "no-skia")
    {
        Expect("package Fspda.Reporting,", error.Message);
        Console.WriteLine($"{format}: {error.Message}");
    }
}

static void Expect(string part, string text)
{
    if (!text.Contains(part, StringComparison.Ordinal))
    {
        throw new InvalidOperationException($"Expected {part} in:\n{text}");
    }
}
