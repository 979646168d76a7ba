using System.CommandLine;
using CatSniffer.Analysis.Filters;
using CatSniffer.Cli.Commands;

namespace CatSniffer.Cli.Options;

internal sealed class FilterOption(CatCommand command)
{
    private readonly Option<string?> filter = command.AddOption<string?>(
        "--filter",
        "Only the rows that match, such as \"cmd:FA,MD from:radio\", severity:error or \"latency>200\".",
        "EXPR"
    );

    public RowFilter Read(ParseResult args) => args.GetValue(filter) is { } text ? new(text) : RowFilter.Everything;
}
