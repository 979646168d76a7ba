using CatSniffer.Protocol.Decoding;
using CatSniffer.Protocol.Definitions;
using static CatSniffer.Protocol.Framing.FiveByteFamily;

namespace CatSniffer.Protocol.Framing;

/// <summary>Nothing marks where these frames end, so it goes by which alignment makes sense, and by who speaks next.</summary>
internal sealed class FiveByteFramer(CandidateDecoder decoder) : Framer(decoder)
{
    private const int MaxUnanswered = 8;

    // The requests that may still be replied to; a length of 0 is not known.
    private readonly List<(Frame Request, int Length)> unanswered = [];

    public override bool EndsWhenInterrupted(Side side, int pending) => side == Side.Radio || pending >= RequestLength;

    public override Frame? Next(Side from, ReadOnlySpan<byte> pending, bool atEnd) =>
        from == Side.App ? NextRequest(pending, atEnd) : NextReply(pending, atEnd || pending.Length == FrameReader.MaxFrameLength);

    // After a lost byte, the zeros of the next request read as an opcode, with the real one among the unused bytes.
    private static bool IsPristine(Frame request) =>
        request is { IsFaulty: false, IsSupported: true }
        && request.Fields.All(field => field.Type.Filler is null || field.Code == field.Type.Filler);

    private Frame? NextRequest(ReadOnlySpan<byte> pending, bool atEnd)
    {
        if (pending.Length < RequestLength)
            return atEnd ? Short(pending) : null;
        var request = Decoder.Decode(Side.App, pending[..RequestLength]);
        if (!IsPristine(request))
        {
            if (pending.Length < 2 * RequestLength && !atEnd)
                return null;
            var isInStep =
                pending.Length >= 2 * RequestLength
                && Decoder.Decode(Side.App, pending.Slice(RequestLength, RequestLength)) is var next
                && IsPristine(next)
                && next.Bytes.Span.ContainsAnyExcept((byte)0);
            for (var start = RequestLength - 1; start > 0 && !isInStep; start--)
            {
                if (
                    start + RequestLength <= pending.Length
                    && pending[start + RequestLength - 1] != 0
                    && IsPristine(Decoder.Decode(Side.App, pending.Slice(start, RequestLength)))
                )
                {
                    return Short(pending[..start]);
                }
            }
        }
        var length = ReplyLengths(request).DefaultIfEmpty().Max();
        if (unanswered.Count == MaxUnanswered)
            unanswered.RemoveAt(0);
        if (length > 0 || request.Kind == FrameKind.Unknown)
            unanswered.Add((request, length));
        return request;
    }

    private Frame? NextReply(ReadOnlySpan<byte> pending, bool atEnd)
    {
        var expected = unanswered.Sum(entry => entry.Length);
        var isComplete = expected > 0 && pending.Length >= expected && unanswered.TrueForAll(entry => entry.Length > 0);
        if (!isComplete && !atEnd)
            return null;
        if (unanswered.Count == 0)
            return Noise(Side.Radio, pending);

        // Fewer bytes than all would need: the earlier requests got none.
        while (
            unanswered.Count > 1
            && (unanswered[^1].Length == 0 || unanswered[0].Length == 0 || unanswered.Sum(entry => entry.Length) > pending.Length)
        )
        {
            unanswered.RemoveAt(0);
        }

        var (request, length) = unanswered[0];
        unanswered.RemoveAt(0);
        if (request.Definition is not { } command)
            return CommandDecoder.Unknown(request.Dialect, Side.Radio, pending.ToArray(), request.Command!);
        if (ReplyLengths(request).Contains(pending.Length))
            length = pending.Length;
        if (pending.Length >= length)
            return Reply(request.Dialect, command, pending[..length].ToArray());

        // Which byte was lost is unknown, so no field can be trusted.
        return Truncated(
            Side.Radio,
            pending,
            new(request.Dialect, Side.Radio, default, FrameKind.Noise, "") { Command = command.Name },
            $"where the reply has {length}"
        );
    }

    private static IEnumerable<int> ReplyLengths(Frame request) =>
        request.Definition?.Forms.Where(form => form.Kind == FrameKind.Answer).Select(form => form.Parts.Sum(part => part.MinWidth) / 2)
        ?? [];

    private static Frame Reply(Dialect dialect, CommandDefinition command, byte[] bytes) =>
        CommandDecoder.Decode(new(dialect, command, Convert.ToHexString(bytes), 0), Side.Radio, bytes);

    private Frame Short(ReadOnlySpan<byte> bytes) =>
        Truncated(Side.App, bytes, Noise(Side.App, bytes), $"where a request has {RequestLength}");
}
