using System.CommandLine;
using CatSniffer.Analysis.Detection;
using CatSniffer.Analysis.Rows;
using CatSniffer.Captures;
using CatSniffer.Cli.Commands;
using CatSniffer.Protocol;

namespace CatSniffer.Cli.Options;

/// <summary>How a FILE is read.</summary>
internal sealed class CaptureOptions(CatCommand command)
{
    private readonly DialectOptions dialect = new(command);

    public OpenCapture Open(ParseResult args, Argument<string> file)
    {
        var selection = dialect.Read(args);
        var capture = CaptureFiles.Open(args.GetRequiredValue(file));
        return new(capture, selection.For(capture), selection.Catalog);
    }
}

/// <summary>A capture with its dialect. Closing it tells the user what the reading had to warn of.</summary>
internal sealed record OpenCapture(Capture Capture, DialectChoice Dialect, DialectCatalog Catalog) : IDisposable
{
    public IEnumerable<Row> Rows => RowDecoder.Decode(Capture.Read(), Dialect);

    public ProgressBar ShowProgress(string label, bool printsRows = false) => new(label, () => Capture.Progress, printsRows);

    public void Dispose()
    {
        foreach (var warning in Capture.Warnings) StandardStreams.Say($"warning: {warning}");
        Capture.Dispose();
    }
}
