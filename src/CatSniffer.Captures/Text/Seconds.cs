using System.Globalization;

namespace CatSniffer.Captures.Text;

/// <summary>Times as files hold them: seconds, exact to the microsecond.</summary>
internal static class Seconds
{
    // Room for times counted from 1970.
    private const decimal Most = 100_000_000_000;

    public static TimeSpan Of(decimal seconds) => new((long)decimal.Round(seconds * 1_000_000) * TimeSpan.TicksPerMicrosecond);

    public static TimeSpan? Parse(ReadOnlySpan<char> text) => ParseNumber(text) is { } seconds ? Of(seconds) : null;

    /// <summary>A number that is not negative, with either decimal mark.</summary>
    public static decimal? ParseNumber(ReadOnlySpan<char> text)
    {
        if (text.Contains(',')) text = text.ToString().Replace(',', '.');
        const NumberStyles Style = NumberStyles.AllowDecimalPoint | NumberStyles.AllowExponent;
        return decimal.TryParse(text, Style, CultureInfo.InvariantCulture, out var number) && number < Most ? number : null;
    }

    public static string Format(TimeSpan time) =>
        string.Create(CultureInfo.InvariantCulture, $"{time.Ticks / TimeSpan.TicksPerSecond}.{time.Ticks % TimeSpan.TicksPerSecond / 10:D6}");
}
