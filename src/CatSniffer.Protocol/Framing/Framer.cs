using CatSniffer.Protocol.Decoding;

namespace CatSniffer.Protocol.Framing;

/// <summary>Finds where frames end in a stream.</summary>
internal abstract class Framer(CandidateDecoder decoder)
{
    protected CandidateDecoder Decoder => decoder;

    /// <summary>The frame that begins the pending bytes. Null asks for more, which is not allowed at the end or at the length limit.</summary>
    public abstract Frame? Next(Side from, ReadOnlySpan<byte> pending, bool atEnd);

    /// <summary>Whether this side's pending bytes are all that will come of them, now that the other side speaks.</summary>
    public virtual bool EndsWhenInterrupted(Side side, int pending) => false;

    public static Frame Noise(Dialect dialect, Side from, ReadOnlySpan<byte> bytes)
    {
        var count = Quantity.Count(bytes.Length, "byte");
        if (!bytes.ContainsAnyExcept((byte)'\r', (byte)'\n'))
        {
            Finding note = new(FrameFindings.Noise, Severity.Note, "A line end follows the frame; CAT needs none");
            return new(dialect, from, bytes.ToArray(), FrameKind.Noise, "Line end") { Findings = [note] };
        }
        Finding finding = new(FrameFindings.Noise, Severity.Warning, $"{count} outside any frame, where a command should start");
        return new(dialect, from, bytes.ToArray(), FrameKind.Noise, $"Noise, {count}") { Findings = [finding] };
    }

    protected Frame Noise(Side from, ReadOnlySpan<byte> bytes) => Noise(decoder.Dialects[0], from, bytes);

    protected static Frame Truncated(Side from, ReadOnlySpan<byte> bytes, Frame asIfEnded, string lacking)
    {
        var (name, length) = (asIfEnded.Command ?? "A", bytes.Length);
        Finding finding = new(
            FrameFindings.Truncated,
            Severity.Warning,
            $"{name} frame stops after {Quantity.Count(bytes.Length, "byte")}, {lacking}"
        );
        return new(asIfEnded.Dialect, from, bytes.ToArray(), FrameKind.Noise, $"Unfinished {asIfEnded.Command} frame".Replace("  ", " "))
        {
            Command = asIfEnded.Command,
            Risks = asIfEnded.Risks,
            Fields = [.. asIfEnded.Fields.Where(field => field.Offset + field.Length <= length)],
            Findings = [finding],
        };
    }
}
