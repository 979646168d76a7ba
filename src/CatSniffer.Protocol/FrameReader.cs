using CatSniffer.Protocol.Decoding;
using CatSniffer.Protocol.Framing;

namespace CatSniffer.Protocol;

/// <summary>
/// Turns the two byte streams of a link into frames. Any split of the bytes gives the same frames, every byte lands in
/// exactly one of them, memory is bounded, and no input makes it throw.
/// </summary>
public sealed class FrameReader
{
    /// <summary>Anything longer is cut off as noise.</summary>
    public const int MaxFrameLength = 1024;

    private readonly byte[][] buffers = [new byte[2 * MaxFrameLength], new byte[2 * MaxFrameLength]];
    private readonly int[] counts = new int[2];
    private Framer framer;

    /// <summary>Reads by one dialect, or by several that all still fit: a frame is then faulted only if all reject it.</summary>
    public FrameReader(params IReadOnlyList<Dialect> dialects) => framer = FramerFor(dialects);

    /// <summary>Reads what follows by other dialects. Bytes of an unfinished frame are kept.</summary>
    public void Use(params IReadOnlyList<Dialect> dialects) => framer = FramerFor(dialects);

    /// <summary>Takes the next bytes from one side, and adds the frames that they complete.</summary>
    public void Read(Side from, ReadOnlySpan<byte> bytes, ICollection<Frame> frames)
    {
        if (!bytes.IsEmpty)
            EndTurn(from == Side.App ? Side.Radio : Side.App, frames);
        while (!bytes.IsEmpty)
        {
            var free = buffers[(int)from].AsSpan(counts[(int)from]);
            var taken = Math.Min(free.Length, bytes.Length);
            bytes[..taken].CopyTo(free);
            bytes = bytes[taken..];
            counts[(int)from] += taken;
            Cut(from, atEnd: false, frames);
        }
    }

    /// <summary>Says that a side now waits for the other. Where frames have no end mark, that settles a doubtful one.</summary>
    public void EndTurn(Side from, ICollection<Frame> frames)
    {
        if (counts[(int)from] > 0 && framer.EndsWhenInterrupted(from, counts[(int)from]))
            Flush(from, frames);
    }

    /// <summary>Says that no more bytes of the unfinished frame will come, and adds what is left.</summary>
    public void Flush(Side from, ICollection<Frame> frames) => Cut(from, atEnd: true, frames);

    private static Framer FramerFor(IReadOnlyList<Dialect> dialects)
    {
        ArgumentOutOfRangeException.ThrowIfZero(dialects.Count);
        var family = dialects[0].Family;
        return family.CreateFramer(new CandidateDecoder([.. dialects.Where(dialect => dialect.Family == family)]));
    }

    private void Cut(Side from, bool atEnd, ICollection<Frame> frames)
    {
        var pending = buffers[(int)from].AsSpan(0, counts[(int)from]);
        while (!pending.IsEmpty && framer.Next(from, pending[..Math.Min(pending.Length, MaxFrameLength)], atEnd) is { } frame)
        {
            frames.Add(frame);
            pending = pending[frame.Bytes.Length..];
        }
        pending.CopyTo(buffers[(int)from]);
        counts[(int)from] = pending.Length;
    }
}
