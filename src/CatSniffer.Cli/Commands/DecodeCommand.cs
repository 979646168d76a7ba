using System.CommandLine;
using CatSniffer.Cli.Options;

namespace CatSniffer.Cli.Commands;

internal sealed class DecodeCommand : CatCommand
{
    private readonly Argument<string> file;
    private readonly CaptureOptions capture;
    private readonly RowOptions rows;

    public DecodeCommand()
        : base("decode", "Print the decoded frames of a capture.", "catsniffer decode last")
    {
        file = AddFile();
        capture = new(this);
        rows = new(this);
    }

    protected override int Run(ParseResult args)
    {
        var writer = rows.CreateWriter(args);
        using var open = capture.Open(args, file);
        foreach (var row in open.Rows) writer?.Write(row);
        writer?.Flush();
        return ExitCodes.Done;
    }
}
