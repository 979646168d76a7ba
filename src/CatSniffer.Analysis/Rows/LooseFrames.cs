using CatSniffer.Analysis.Detection;
using CatSniffer.Protocol;

namespace CatSniffer.Analysis.Rows;

/// <summary>Reads bytes that come with no direction: what a person typed or pasted.</summary>
public static class LooseFrames
{
    /// <summary>A row for each frame, with the dialects that accept it. There is no conversation, so nothing is paired.</summary>
    public static List<Row> Explain(byte[] bytes, Side? from, IReadOnlyList<Dialect> dialects)
    {
        var pieces = Split(bytes, from, dialects);
        var fitting = dialects.GroupBy(dialect => pieces.Sum(piece => Misfit(dialect.Decode(piece.From, piece.Bytes.Span)))).MinBy(group => group.Key)!;
        var choice = new DialectChoice([.. fitting]);
        return [.. Split(bytes, from, choice.Candidates).Select((frame, index) => new Row(null, choice, frame) { Index = index + 1 })];
    }

    /// <summary>Frames, each from the given side or from the one that its form and place suggest.</summary>
    public static List<Frame> Split(ReadOnlySpan<byte> bytes, Side? from, IReadOnlyList<Dialect> dialects)
    {
        var reader = new FrameReader(dialects);
        var pieces = ReadAll(reader, from ?? Side.Radio, bytes);
        if (from is not null) return pieces;

        List<Frame> frames = [];
        List<Frame> unanswered = [];
        foreach (var asAnswer in pieces)
        {
            var asRequest = ReadAll(reader, Side.App, asAnswer.Bytes.Span);
            var (appMisfit, radioMisfit) = (asRequest.Sum(Misfit), Misfit(asAnswer));
            var asked = unanswered.FindIndex(asAnswer.HasSubjectOf);
            var isAnswer = appMisfit == radioMisfit ? asked >= 0 && asAnswer.Kind == FrameKind.Answer : radioMisfit < appMisfit;
            frames.AddRange(isAnswer ? [asAnswer] : asRequest);
            if (isAnswer) unanswered.RemoveRange(0, asAnswer.Kind == FrameKind.Error ? unanswered.Count : asked + 1);
            else unanswered = [.. unanswered.Concat(asRequest.Where(request => request.Kind == FrameKind.Read)).TakeLast(32)];
        }
        return frames;
    }

    private static List<Frame> ReadAll(FrameReader reader, Side from, ReadOnlySpan<byte> bytes)
    {
        List<Frame> frames = [];
        reader.Read(from, bytes, frames);
        reader.Flush(from, frames);
        return frames;
    }

    private static int Misfit(Frame frame) => frame switch
    {
        { Kind: FrameKind.Noise } => 6,
        { Kind: FrameKind.Unknown or FrameKind.Echo } => 5,
        { IsFaulty: false } => frame.IsSupported ? 0 : 1,
        _ when frame.Findings.Any(finding => finding.Id == FrameFindings.Form) => 4,
        _ => frame.Findings.Any(finding => finding.Id == FrameFindings.Length) ? 3 : 2,
    };
}
