using System.Globalization;
using System.Text;
using CatSniffer.Analysis.Records;
using CatSniffer.Analysis.Rows;
using CatSniffer.Captures.Text;
using CatSniffer.Protocol;
using CsvHelper;

namespace CatSniffer.Captures.Exports;

/// <summary>RFC 4180 CSV that is safe to open in a spreadsheet.</summary>
internal sealed class CsvRowWriter : IRowWriter, IDisposable
{
    private static readonly string[] Columns =
    [
        "index", "time_utc", "elapsed_s", "from", "kind", "dialect", "command", "raw", "hex", "summary", "fields", "severity", "findings",
        "reply_to", "latency_ms", "event", "pause_ms",
    ];

    private readonly CsvWriter csv;
    private readonly DateTime? started;

    /// <param name="marked">Excel takes a file for UTF-8 only if it starts with a byte-order mark.</param>
    public CsvRowWriter(Stream output, CaptureInfo info, bool marked)
    {
        started = info.Started?.UtcDateTime;
        if (marked) output.Write(Encoding.UTF8.Preamble);
        csv = CsvWriter.Create(output, new() { NewLine = "\r\n" }, leaveOpen: true);
        csv.WriteHeader(Columns);
    }

    public void Write(Row row)
    {
        Plain(row.Index.ToString(CultureInfo.InvariantCulture));
        Plain(row.Time < DateTime.MaxValue - started ? (started + row.Time)?.ToString("O", CultureInfo.InvariantCulture).Remove(26, 1) : null);
        Plain(row.Time is { } time ? Seconds.Format(time) : null);
        Plain(row.From?.Name());
        Plain(row.KindName);
        Text(row.Dialect.Name);
        Text(row.Command);
        Text(row.Raw);
        Plain(row.Hex);
        Text(row.Summary);
        Text(string.Join(" | ", row.Fields.Where(field => !field.Is(FieldTraits.Padding)).Select(Describe)));
        Plain(row.Severity?.Name());
        Text(string.Join(" | ", row.Findings.Select(finding => $"{finding.Id}: {finding.Message}")));
        Plain(row.Request?.Index.ToString(CultureInfo.InvariantCulture));
        Plain(row.Latency?.TotalMilliseconds.ToString(CultureInfo.InvariantCulture));
        Text(row.Event?.ToString());
        Plain(row.HasPause ? row.LongestPause.TotalMilliseconds.ToString(CultureInfo.InvariantCulture) : null);
        csv.EndRecord();
    }

    public void Flush() => csv.Flush();

    public void Dispose() => csv.Dispose();

    private static string Describe(Field field) => field is { Value: decimal number } && field.Text.EndsWith("MHz", StringComparison.Ordinal)
        ? $"{field.Name}={field.Text} ({number:0} Hz)"
        : $"{field.Name}={field.Text}";

    private void Plain(string? cell) => csv.WriteField(cell ?? "");

    // Semicolons are quoted too, since LibreOffice splits at them by default.
    private void Text(string? cell)
    {
        cell ??= "";
        if (cell.AsSpan().TrimStart() is ['=' or '+' or '-' or '@', ..]) cell = "'" + cell;
        if (cell.Contains(';')) csv.WriteField(cell, CsvQuoting.Always);
        else csv.WriteField(cell);
    }
}
