using System.Runtime.CompilerServices;
using Fspda.Reporting;

// A program that was compiled against release 1.0.0 looks for these in this assembly.
[assembly: TypeForwardedTo(typeof(Figure))]
[assembly: TypeForwardedTo(typeof(FigureFormat))]
[assembly: TypeForwardedTo(typeof(Render))]
[assembly: TypeForwardedTo(typeof(RenderOptions))]
