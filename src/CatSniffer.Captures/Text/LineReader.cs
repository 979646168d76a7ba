namespace CatSniffer.Captures.Text;

/// <summary>Gives lines to a library that wants a <see cref="TextReader"/>.</summary>
internal sealed class LineReader(IEnumerable<string> lines) : TextReader
{
    private readonly IEnumerator<string> source = lines.GetEnumerator();
    private ReadOnlyMemory<char> unread;

    public override int Read(char[] buffer, int index, int count) => Read(buffer.AsSpan(index, count));

    public override int Read(Span<char> buffer)
    {
        if (unread.IsEmpty && source.MoveNext())
            unread = (source.Current + "\n").AsMemory();
        var count = Math.Min(buffer.Length, unread.Length);
        unread.Span[..count].CopyTo(buffer);
        unread = unread[count..];
        return count;
    }

    protected override void Dispose(bool disposing)
    {
        if (disposing)
            source.Dispose();
        base.Dispose(disposing);
    }
}
