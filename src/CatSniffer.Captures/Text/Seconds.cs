using System.Globalization;

namespace CatSniffer.Captures.Text;

/// <summary>Times as files hold them: seconds, exact to the microsecond.</summary>
internal static class Seconds
{
    // Room for times counted from 1970.
    private const decimal Most = 100_000_000_000;

    public static TimeSpan? Parse(ReadOnlySpan<char> text)
    {
        if (text.Contains(',')) text = text.ToString().Replace(',', '.');
        const NumberStyles Style = NumberStyles.AllowDecimalPoint | NumberStyles.AllowExponent;
        return decimal.TryParse(text, Style, CultureInfo.InvariantCulture, out var seconds) && seconds < Most
            ? TimeSpan.FromMicroseconds((long)decimal.Round(seconds * 1_000_000))
            : null;
    }

    public static string Format(TimeSpan time) =>
        string.Create(CultureInfo.InvariantCulture, $"{time.Ticks / TimeSpan.TicksPerSecond}.{time.Ticks % TimeSpan.TicksPerSecond / 10:D6}");
}
