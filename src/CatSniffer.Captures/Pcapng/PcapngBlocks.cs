using System.Buffers.Binary;
using System.Text;
using static CatSniffer.Captures.Pcapng.PcapngFormat;

namespace CatSniffer.Captures.Pcapng;

/// <summary>Steps through the blocks of a pcapng file, in either byte order. A block's bytes last until the next step.</summary>
internal sealed class PcapngBlocks(CaptureSource source)
{
    private const int MaxBlock = 16 << 20;
    private const int Framing = 12;

    private byte[] window = new byte[1 << 16];
    private long windowStart;
    private int windowLength,
        at,
        length;
    private bool isBigEndian;

    public uint Type { get; private set; }

    /// <summary>Whether the blocks ended before the file did.</summary>
    public bool IsDamaged { get; private set; }

    public long Offset => windowStart + at;

    public ReadOnlySpan<byte> Body => window.AsSpan(at + 8, length - Framing);

    public bool Next()
    {
        (at, length) = (at + length, 0);
        if (!Fill(Framing))
        {
            IsDamaged = windowLength > at;
            return false;
        }
        Type = Word(window.AsSpan(at));
        if (Type == SectionHeader)
            isBigEndian = BinaryPrimitives.ReadUInt32BigEndian(window.AsSpan(at + 8)) == ByteOrderMagic;
        var stated = Word(window.AsSpan(at + 4));
        IsDamaged =
            stated is < Framing or > MaxBlock
            || stated % 4 != 0
            || !Fill((int)stated)
            || Word(window.AsSpan(at + (int)stated - 4)) != stated;
        length = (int)stated;
        return !IsDamaged;
    }

    public uint Word(ReadOnlySpan<byte> bytes) =>
        isBigEndian ? BinaryPrimitives.ReadUInt32BigEndian(bytes) : BinaryPrimitives.ReadUInt32LittleEndian(bytes);

    public ushort HalfWord(ReadOnlySpan<byte> bytes) =>
        isBigEndian ? BinaryPrimitives.ReadUInt16BigEndian(bytes) : BinaryPrimitives.ReadUInt16LittleEndian(bytes);

    /// <summary>What follows a prefix in the first such option from a place in the body on; empty if there is none.</summary>
    public ReadOnlySpan<byte> Option(int from, ushort code, ReadOnlySpan<byte> prefix = default)
    {
        for (var options = Body[Math.Min(from, Body.Length)..]; options.Length >= 4;)
        {
            var size = HalfWord(options[2..]);
            if (4 + size > options.Length)
                break;
            if (HalfWord(options) == code && options.Slice(4, size).StartsWith(prefix))
                return options.Slice(4 + prefix.Length, size - prefix.Length);
            options = options[Math.Min(options.Length, (4 + size + 3) & ~3)..];
        }
        return default;
    }

    public string Text(int from, ushort code, ReadOnlySpan<byte> prefix = default) => Encoding.UTF8.GetString(Option(from, code, prefix));

    private bool Fill(int wanted)
    {
        if (at + wanted <= windowLength)
            return true;
        if (wanted > window.Length)
            window = new byte[wanted];
        (windowStart, at) = (windowStart + at, 0);
        windowLength = source.Read(windowStart, window);
        return wanted <= windowLength;
    }
}
