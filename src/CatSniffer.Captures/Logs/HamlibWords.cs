using System.Globalization;
using System.Text.RegularExpressions;

namespace CatSniffer.Captures.Logs;

/// <param name="Reading">The clock at the last stamp before the word.</param>
internal readonly record struct HamlibWord(string Text, int Line, TimeSpan? Reading, DateTimeOffset? WallTime);

/// <summary>A Hamlib log as a stream of words without its prefixes, so that wrapped and lost line ends do not matter.</summary>
internal sealed partial class HamlibWords(IEnumerable<(int Number, string Text)> lines) : IDisposable
{
    private readonly IEnumerator<HamlibWord> source = Split(lines).GetEnumerator();
    private readonly List<HamlibWord> ahead = [];

    public bool IsAtEnd => this[0].Length == 0;

    public HamlibWord Current => IsAtEnd ? default : ahead[0];

    /// <summary>A word further on; empty past the end.</summary>
    public string this[int distance]
    {
        get
        {
            while (ahead.Count <= distance && source.MoveNext())
                ahead.Add(source.Current);
            return distance < ahead.Count ? ahead[distance].Text : "";
        }
    }

    public string[] Peek(int count) => [.. Enumerable.Range(0, count).Select(distance => this[distance])];

    public void Skip(int count = 1) => ahead.RemoveRange(0, this[count].Length > 0 ? count : Math.Min(count, ahead.Count));

    public void Dispose() => source.Dispose();

    public static string WithoutPrefixes(string line) => Prefix().Replace(line, " ");

    private static IEnumerable<HamlibWord> Split(IEnumerable<(int Number, string Text)> lines)
    {
        (TimeSpan? Reading, DateTimeOffset? WallTime) time = default;
        string? half = null;
        foreach (var (number, line) in lines)
        {
            var at = 0;
            var isFirstWord = true;
            for (var prefix = Prefix().Match(line); ; prefix = prefix.NextMatch())
            {
                var words = HexRows.Words(line[at..(prefix.Success ? prefix.Index : line.Length)]);
                foreach (var (index, word) in words.Index())
                {
                    // A hard wrap can fall between the two digits of a byte.
                    var isDigit = word is [var digit] && char.IsAsciiHexDigitLower(digit);
                    if (half is not null && !(isFirstWord && isDigit))
                        yield return new(half, number, time.Reading, time.WallTime);
                    var text = isFirstWord && isDigit ? half + word : word;
                    half =
                        isDigit && !prefix.Success && index == words.Length - 1 && index > 0 && HexRows.IsPair(words[index - 1])
                            ? word
                            : null;
                    isFirstWord = false;
                    if (half is null)
                        yield return new(text, number, time.Reading, time.WallTime);
                }
                if (!prefix.Success)
                    break;
                (at, time) = (prefix.Index + prefix.Length, prefix.Groups["clock"].Success ? TimeOf(prefix) : time);
            }
        }
    }

    private static (TimeSpan?, DateTimeOffset?) TimeOf(Match prefix)
    {
        var groups = prefix.Groups;
        var reading = LogClock.Reading(groups["date"].ValueSpan, groups["clock"].ValueSpan, groups["fraction"].ValueSpan);

        // WSJT-X's bracketed time is UTC, and on Windows its uptime is the finer clock.
        var zone = groups["uptime"].Success ? "Z" : groups["zone"].Value;
        var offset = zone.Length < 5 ? TimeSpan.Zero : TimeSpan.FromHours(int.Parse(zone.AsSpan(0, 3), CultureInfo.InvariantCulture));
        DateTimeOffset? wall =
            zone.Length > 0 && groups["date"].Success && (reading - offset)?.Ticks is > 0 and < 3_000_000_000_000_000_000 and var ticks
                ? new(ticks, TimeSpan.Zero)
                : null;
        return (
            groups["uptime"].Success
                ? LogClock.Reading("", groups["uptime"].ValueSpan, groups["fine"].ValueSpan) + TimeSpan.FromDays(1)
                : reading,
            wall
        );
    }

    [GeneratedRegex(
        """
            (\[RIGCTRL\])? \[ (?<date>[0-9]{4}-[0-9]{2}-[0-9]{2}) \s+ (?<clock>[0-9]{2}:[0-9]{2}:[0-9]{2}) \.(?<fraction>[0-9]{1,9}) \] ( \[ (?<uptime>[0-9]{2,5}:[0-9]{2}:[0-9]{2}) \.(?<fine>[0-9]{1,9}) \] )? (\[[\w:]+\])*
            | (?<date>[0-9]{4}-[0-9]{2}-[0-9]{2}) [T:] (?<clock>[0-9]{2}:[0-9]{2}:[0-9]{2}) \.(?<fraction>[0-9]{1,9}) (?<zone>Z|[+-][0-9]{4})? ( \([^()]{0,300}\)\w+: (\s+Hamlib:)? | : )?
            | (warning:\s+)? \[ (?<clock>[0-9]{2}:[0-9]{2}:[0-9]{2}) \.(?<fraction>[0-9]{1,9}) \] (\[\w+\])+ (\s+\(\)\s+:)?
            | Hamlib\ error:
            """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture
    )]
    private static partial Regex Prefix();
}
