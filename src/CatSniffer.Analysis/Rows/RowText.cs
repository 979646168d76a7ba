using CatSniffer.Protocol;

namespace CatSniffer.Analysis.Rows;

/// <summary>What every view of a row writes the same way.</summary>
public static class RowText
{
    /// <summary>The severity, for where there is no colour.</summary>
    public static string Mark(Row row) =>
        row.Severity switch
        {
            Severity.Error => "!!",
            Severity.Warning => " !",
            _ => "  ",
        };

    public static string Direction(Row row) =>
        row.Frame is null ? ""
        : row.From == Side.App ? "app   >"
        : "radio <";
}
