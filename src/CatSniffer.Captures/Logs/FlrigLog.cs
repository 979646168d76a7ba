using System.Text;
using System.Text.RegularExpressions;
using CatSniffer.Analysis.Records;
using CatSniffer.Captures.Text;
using CatSniffer.Protocol;

namespace CatSniffer.Captures.Logs;

/// <summary>flrig's trace.txt or event log. One exchange may stand there in several shapes, so only the best that the file has is used.</summary>
internal sealed partial class FlrigLog : LogCapture
{
    private const int LinesSampled = 20_000;

    // Best first: the serial port's own trace, then the driver's.
    private static readonly Regex[] RequestShapes = [Written(), Sent(), Command()];
    private static readonly Regex[] ReplyShapes = [ReadBuffer(), BytesRead(), Received(), Answer(), DriverReply()];

    private readonly Regex? requests,
        replies;

    public FlrigLog(CaptureSource source)
        : base(source, ForeignFiles.TraceFlrig)
    {
        var sample = Entries().Take(LinesSampled).Select(entry => entry.Message).ToList();
        requests = Array.Find(RequestShapes, shape => sample.Exists(shape.IsMatch));
        replies = Array.Find(ReplyShapes, shape => sample.Exists(shape.IsMatch));
        if (requests != Written())
            Warn($"{Name} has only what flrig's driver logged, which leaves some traffic out. {ForeignFiles.TraceFlrig}");
        Probe();
    }

    public static bool Recognises(string line) => Signature().IsMatch(line);

    protected override IEnumerable<CaptureRecord> Parse()
    {
        byte[] request = [];
        TimeSpan? clock = null;
        foreach (var (number, reading, message) in Entries())
        {
            clock = reading ?? clock;
            if (requests?.Match(message) is { Success: true } sent && (request = BytesOf(sent, number)).Length > 0)
                yield return CaptureRecord.Chunk(Clock.Elapsed(clock), Side.App, request);
            if (replies?.Match(message) is not { Success: true } heard || BytesOf(heard, number) is not [_, ..] reply)
                continue;

            // R: and ans print the driver's buffer, which after a set still holds the last answer.
            if ((replies != Received() && replies != Answer()) || CanAnswer(request, reply))
                yield return CaptureRecord.Chunk(Clock.Elapsed(clock), Side.Radio, reply);
        }
    }

    private static bool CanAnswer(byte[] request, byte[] reply) =>
        (request, reply) switch
        {
            ([0xFE, ..], _) => reply is [.., 0xFA or 0xFB, 0xFD]
                || (request.Length > 5 && reply.Length > request.Length && reply.AsSpan().IndexOf(request.AsSpan(4..^1)) >= 0),
            ([_, _, .., (byte)';'], _) => reply.Length == 2
                || request.AsSpan().Count((byte)';') > 1
                || (reply.Length > request.Length && reply.AsSpan().StartsWith(request.AsSpan(0, 2))),
            _ => true,
        };

    private byte[] BytesOf(Match match, int line)
    {
        var data = match.Groups["data"].Value.Trim();
        if (HexRows.Words(data) is var words && Array.TrueForAll(words, HexRows.IsPair))
            return HexRows.Bytes(words);
        if (words.Length < 3 || !HexRows.IsPair(words[0]) || !HexRows.IsPair(words[1]))
            return Encoding.UTF8.GetBytes(data.Replace("<cr>", "\r").Replace("<lf>", "\n"));
        Unusable(line);
        return [];
    }

    private IEnumerable<(int Number, TimeSpan? Reading, string Message)> Entries() =>
        LogLines.Stamped(LogLines.Clean(Source, Recognises, Warn), (message, next) =>
            !Command().IsMatch(next)
            && !Answer().IsMatch(next)
            && (message.EndsWith(':') || Wrapped().IsMatch(next) || (WireBytes.FromHex(next) is not null && next != "73"))
        );

    [GeneratedRegex(
        @"WRITE\s+BUFFER:|READBUFFER\s+(ONE|TWO)|[0-9]{2}\.[0-9]{3}\s+:\s.*(\bS:\s|\sread\s+[0-9]+\s+bytes\s+in|\(\)\s+[A-Z]{2}\S*;)|^[> ]*(cmd|ans)\s+([A-Z]{2}\S*;|[0-9A-F]{2} [0-9A-F]{2})"
    )]
    private static partial Regex Signature();

    [GeneratedRegex(@"^(R:|\[?[0-9.]*\s*msec|[^a-z]*;(\s+R:.*)?$)")]
    private static partial Regex Wrapped();

    [GeneratedRegex(@"WRITE\s+BUFFER:(?<data>.*)")]
    private static partial Regex Written();

    [GeneratedRegex(@"(^|\s)S:(?<data>.*?)(\sR:|$)")]
    private static partial Regex Sent();

    [GeneratedRegex(@"^cmd\s(?<data>.*)")]
    private static partial Regex Command();

    [GeneratedRegex(@"READBUFFER[^:]{0,40}:(?<data>.*)")]
    private static partial Regex ReadBuffer();

    [GeneratedRegex(@"\sread\s+[0-9]+\s+bytes\s+in\s+[0-9]+\s+msec,(\s+[0-9]+\s+tries,)?(?<data>.*)")]
    private static partial Regex BytesRead();

    [GeneratedRegex(@"\sR:(?<data>.*)")]
    private static partial Regex Received();

    [GeneratedRegex(@"^ans\s(?<data>.*)")]
    private static partial Regex Answer();

    [GeneratedRegex(@"\bget\w+\(\)\s+(?<data>[A-Z]{2}[^a-z]*;)$")]
    private static partial Regex DriverReply();
}
