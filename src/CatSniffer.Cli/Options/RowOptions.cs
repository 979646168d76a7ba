using System.CommandLine;
using CatSniffer.Captures.Exports;
using CatSniffer.Cli.Commands;

namespace CatSniffer.Cli.Options;

/// <summary>How rows are printed.</summary>
internal sealed class RowOptions(CatCommand command)
{
    private readonly Option<bool> plain = command.AddFlag("--plain", "Print a line a frame.");
    private readonly Option<bool> json = command.AddFlag("--json", "Print JSON Lines.");
    private readonly Option<bool> quiet = command.AddFlag("--quiet", "Print no frames.");

    public bool AsksForText(ParseResult args) => args.GetValue(plain) || args.GetValue(json) || args.GetValue(quiet);

    public IRowWriter? CreateWriter(ParseResult args) =>
        args.GetValue(quiet) ? null
        : args.GetValue(json) ? new JsonRowWriter(StandardStreams.Output)
        : new PlainRowWriter(StandardStreams.Output, StandardStreams.UsesColour);
}
