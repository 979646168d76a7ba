using System.Globalization;

namespace CatSniffer.Protocol.Decoding;

/// <summary>Writes numbers as an operator reads them.</summary>
internal static class Quantity
{
    public static string Format(decimal value, string? unit, bool showPlus = false)
    {
        var sign =
            value < 0 ? "-"
            : showPlus && value > 0 ? "+"
            : "";
        var size = Math.Abs(value);
        if (unit == "Hz" && size is >= 1_000_000 and < long.MaxValue && decimal.IsInteger(size))
        {
            var hertz = (long)size;
            return string.Create(CultureInfo.InvariantCulture, $"{sign}{hertz / 1_000_000}.{hertz / 1000 % 1000:D3} {hertz % 1000:D3} MHz");
        }
        return unit switch
        {
            null => sign + Plain(size),
            "Hz" when size >= 10_000 => $"{sign}{Plain(size / 1000)} kHz",
            "%" => $"{sign}{Plain(size)}%",
            _ => $"{sign}{Plain(size)} {unit}",
        };
    }

    public static string Plain(decimal value) =>
        decimal.IsInteger(value) && Math.Abs(value) < long.MaxValue
            ? ((long)value).ToString(CultureInfo.InvariantCulture)
            : value.ToString("0.######", CultureInfo.InvariantCulture);

    public static string Count(int count, string noun) => count == 1 ? $"1 {noun}" : $"{count} {noun}s";
}
