using CatSniffer.Protocol;

namespace CatSniffer.Analysis.Rows;

/// <summary>Cuts bytes that come with no direction into frames, and gives each the side that its form and place suggest.</summary>
public sealed class SideGuesser(IReadOnlyList<Dialect> dialects)
{
    private const int MaxUnanswered = 32;

    private readonly FrameReader cutter = new(dialects),
        reader = new(dialects);
    private readonly List<Frame> unanswered = [];

    /// <summary>How badly the bytes fit that side, by the family of dialects that they fit best.</summary>
    public static int Misfit(byte[] bytes, Side from, IReadOnlyList<Dialect> known) =>
        known
            .GroupBy(dialect => dialect.Framing)
            .Min(family => ReadAll(new([.. family]), from, bytes).Sum(frame => Misfit(frame) * frame.Bytes.Length));

    /// <summary>The family of dialects in which most of the bytes make known commands; null if they hardly do in any.</summary>
    public static IReadOnlyList<Dialect>? DialectsFor(byte[] bytes, IReadOnlyList<Dialect> known)
    {
        var (family, count) = known
            .GroupBy(dialect => dialect.Framing, (_, members) => members.ToList())
            .Select(members =>
                (
                    members,
                    new SideGuesser(members)
                        .All(bytes)
                        .Where(frame => frame is { IsSupported: true, Kind: not FrameKind.Noise })
                        .Sum(frame => frame.Bytes.Length)
                )
            )
            .MaxBy(result => result.Item2);
        return count > 0 && count * 4 >= bytes.Length ? family : null;
    }

    public static int Misfit(Frame frame) =>
        frame switch
        {
            { Kind: FrameKind.Noise } => 6,
            { Kind: FrameKind.Unknown or FrameKind.Echo } => 5,
            { IsFaulty: false } => frame.IsSupported ? 0 : 1,
            _ when frame.Findings.Any(finding => finding.Id == FrameFindings.Form) => 4,
            _ => frame.Findings.Any(finding => finding.Id == FrameFindings.Length) ? 3 : 2,
        };

    public static List<Frame> ReadAll(FrameReader reader, Side from, ReadOnlySpan<byte> bytes)
    {
        List<Frame> frames = [];
        reader.Read(from, bytes, frames);
        reader.Flush(from, frames);
        return frames;
    }

    public List<Frame> All(byte[] bytes) => [.. Add(bytes), .. Finish()];

    public List<Frame> Add(ReadOnlySpan<byte> bytes)
    {
        List<Frame> pieces = [];
        cutter.Read(Side.App, bytes, pieces);
        return [.. pieces.SelectMany(Place)];
    }

    public List<Frame> Finish()
    {
        List<Frame> pieces = [];
        cutter.Flush(Side.App, pieces);
        return [.. pieces.SelectMany(Place)];
    }

    private List<Frame> Place(Frame asRequest)
    {
        var asReply = ReadAll(reader, Side.Radio, asRequest.Bytes.Span);
        var (appMisfit, radioMisfit, reply) = (Misfit(asRequest), asReply.Sum(Misfit), asReply[^1]);
        var asked = unanswered.FindIndex(request => reply.HasSubjectOf(request) && request.Bytes.Length < reply.Bytes.Length);
        var isReply = appMisfit == radioMisfit ? asked >= 0 : radioMisfit < appMisfit;
        if (isReply)
            unanswered.RemoveRange(0, reply.Kind == FrameKind.Error ? unanswered.Count : asked + 1);
        // While the dialect is unsure, a bare TX; or MD0; may be a read although it was taken for a set.
        else if (asRequest.MayBeAnswered || dialects.Any(dialect => dialect.Decode(Side.App, asRequest.Bytes.Span).Kind == FrameKind.Read))
            unanswered.Add(asRequest);
        if (unanswered.Count > MaxUnanswered)
            unanswered.RemoveAt(0);
        return isReply ? asReply : [asRequest];
    }
}
