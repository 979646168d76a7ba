using System.Text;

namespace CatSniffer.Protocol;

/// <summary>Turns bytes from the wire into text that is safe to show.</summary>
public static class WireText
{
    private const string HexDigits = "0123456789ABCDEF";

    /// <summary>Printable ASCII stays; a backslash is doubled; every other byte becomes <c>\xNN</c>.</summary>
    public static string Escape(ReadOnlySpan<byte> bytes)
    {
        if (IsPrintable(bytes) && !bytes.Contains((byte)'\\'))
            return Encoding.ASCII.GetString(bytes);
        var text = new StringBuilder(bytes.Length * 2);
        foreach (var value in bytes)
        {
            if (value == '\\')
                text.Append(@"\\");
            else if (IsPrintable(value))
                text.Append((char)value);
            else
                text.Append(@"\x").Append(HexDigits[value >> 4]).Append(HexDigits[value & 15]);
        }
        return text.ToString();
    }

    /// <summary>Upper-case hex pairs with spaces between.</summary>
    public static string Hex(ReadOnlySpan<byte> bytes) =>
        bytes.IsEmpty ? "" : string.Create((bytes.Length * 3) - 1, bytes, static (text, source) =>
            {
                text.Fill(' ');
                for (var i = 0; i < source.Length; i++)
                {
                    text[i * 3] = HexDigits[source[i] >> 4];
                    text[(i * 3) + 1] = HexDigits[source[i] & 15];
                }
            });

    internal static string Escape(string latin1) =>
        latin1.AsSpan().ContainsAnyExceptInRange(' ', '~') ? Escape(Encoding.Latin1.GetBytes(latin1)) : latin1;

    internal static bool IsPrintable(int character) => character is >= ' ' and <= '~';

    internal static bool IsPrintable(ReadOnlySpan<byte> bytes) => !bytes.ContainsAnyExceptInRange((byte)' ', (byte)'~');
}
