namespace CatSniffer.Protocol.Decoding;

/// <summary>Decodes by every dialect that still fits, and remembers the results: CAT is mostly the same polls again.</summary>
internal sealed class CandidateDecoder(Dialect[] dialects)
{
    private const int MaxRemembered = 4096;
    private const int MaxMeaningsShown = 3;

    private readonly Dictionary<byte[], Frame>[] remembered = [new(BytesComparer.Instance), new(BytesComparer.Instance)];

    public Dialect[] Dialects => dialects;

    public Frame Decode(Side from, ReadOnlySpan<byte> bytes)
    {
        var cache = remembered[(int)from];
        if (cache.GetAlternateLookup<ReadOnlySpan<byte>>().TryGetValue(bytes, out var frame)) return frame;
        if (cache.Count == MaxRemembered) cache.Clear();
        var copy = bytes.ToArray();
        return cache[copy] = dialects is [var only]
            ? only.Family.Decode(only, from, copy)
            : Choose([.. dialects.Select(dialect => dialect.Family.Decode(dialect, from, copy))]);
    }

    private static Frame Choose(Frame[] readings)
    {
        var best = readings.MinBy(Doubt)!;
        var risks = readings.Aggregate(Risks.None, (all, reading) => all | reading.Risks);
        List<Frame> meanings = [];
        foreach (var reading in readings.Where(reading => !reading.IsFaulty && reading.IsSupported).OrderBy(Doubt))
        {
            if (!meanings.Exists(meaning => MeanTheSame(meaning, reading))) meanings.Add(reading);
        }
        if (meanings.Count < 2) return best.With(best.Summary, risks);
        var shown = meanings.Take(MaxMeaningsShown).Select(meaning => $"{meaning.Summary} [{meaning.Dialect.Radio}]");
        return best.With(string.Join(" or ", shown) + (meanings.Count > MaxMeaningsShown ? " or ..." : ""), risks);
    }

    private static (bool, bool, bool, bool) Doubt(Frame frame) =>
        (frame.IsFaulty, !frame.IsSupported, frame.Findings.Any(finding => finding.Id == FrameFindings.Length), frame.Findings.Count > 0);

    // Dialects word one meaning differently, so compare kinds, values, and whether the titles share a word.
    private static bool MeanTheSame(Frame first, Frame second)
    {
        if (first.Kind != second.Kind) return false;
        if (first.Kind == FrameKind.Error) return true;
        var shared = first.State.Join(second.State, state => state.Name, state => state.Name, (one, other) => one.Name == States.Model || one.Value.Equals(other.Value)).ToList();
        if (shared.Count > 0) return shared.TrueForAll(same => same);
        return Words(first).Intersect(Words(second), StringComparer.OrdinalIgnoreCase).Any()
            && first.Fields.Join(second.Fields, Place, Place, (one, other) => one.Value is not decimal || one.Value.Equals(other.Value)).All(same => same);

        static (int, int) Place(Field field) => (field.Offset, field.Length);
        static string[] Words(Frame frame) => frame.Definition!.Title.Split(' ', '-');
    }

    private sealed class BytesComparer : IEqualityComparer<byte[]>, IAlternateEqualityComparer<ReadOnlySpan<byte>, byte[]>
    {
        public static readonly BytesComparer Instance = new();

        public bool Equals(byte[]? x, byte[]? y) => x.AsSpan().SequenceEqual(y);

        public bool Equals(ReadOnlySpan<byte> alternate, byte[] other) => alternate.SequenceEqual(other);

        public int GetHashCode(byte[] bytes) => GetHashCode(bytes.AsSpan());

        public int GetHashCode(ReadOnlySpan<byte> alternate)
        {
            var hash = default(HashCode);
            hash.AddBytes(alternate);
            return hash.ToHashCode();
        }

        public byte[] Create(ReadOnlySpan<byte> alternate) => alternate.ToArray();
    }
}
