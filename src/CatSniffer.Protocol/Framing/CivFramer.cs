using CatSniffer.Protocol.Decoding;
using static CatSniffer.Protocol.Framing.CivFamily;

namespace CatSniffer.Protocol.Framing;

/// <summary>FC, FD and FE never stand in a frame's data, so each of them is a place to resynchronise.</summary>
internal sealed class CivFramer(CandidateDecoder decoder) : Framer(decoder)
{
    public override Frame? Next(Side from, ReadOnlySpan<byte> pending, bool atEnd)
    {
        var mustCut = atEnd || pending.Length == FrameReader.MaxFrameLength;
        var preamble = pending.IndexOfAnyExcept(Preamble) is var first and >= 0 ? first : pending.Length;
        if (preamble == pending.Length && !mustCut)
            return null;
        if (preamble > 2)
            return WakeUp(from, pending[..(atEnd && preamble == pending.Length ? preamble : preamble - 2)]);
        if (preamble < 2)
        {
            var start = pending.IndexOf([Preamble, Preamble]);
            return start > 0 ? Stray(from, pending[..start])
                : !mustCut ? null
                : Stray(from, !atEnd && pending[^1] == Preamble ? pending[..^1] : pending);
        }

        var stop = pending[2..].IndexOfAny(End, Preamble, Jam) + 2;
        if (stop < 2)
        {
            return !mustCut ? null
                : atEnd ? Unfinished(from, pending)
                : Noise(from, pending);
        }

        return pending[stop] == End ? Decoder.Decode(from, pending[..(stop + 1)]) : Unfinished(from, pending[..stop]);
    }

    private Frame Unfinished(Side from, ReadOnlySpan<byte> bytes) =>
        Truncated(from, bytes, Decoder.Decode(from, [.. bytes, End]), "with no FD at its end");

    private Frame WakeUp(Side from, ReadOnlySpan<byte> bytes) =>
        new(Decoder.Dialects[0], from, bytes.ToArray(), FrameKind.Noise, $"Wake-up run of {Quantity.Count(bytes.Length, "FE byte")}");

    private Frame Stray(Side from, ReadOnlySpan<byte> bytes) =>
        bytes[0] != Jam
            ? Noise(from, bytes)
            : new(Decoder.Dialects[0], from, bytes.ToArray(), FrameKind.Noise, "Collision")
            {
                Findings = [new(FrameFindings.Noise, Severity.Warning, "The jam code FC says that two devices on the bus sent at once")],
            };
}
