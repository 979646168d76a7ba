using System.Text;
using System.Text.RegularExpressions;
using CatSniffer.Analysis;
using CatSniffer.Analysis.Records;
using CatSniffer.Analysis.Rows;
using CatSniffer.Protocol;

namespace CatSniffer.Captures.Logs;

/// <summary>A Hamlib trace: alone, in a WSJT-X or JTDX log, or from WSJT-X's error dialog.</summary>
internal sealed partial class HamlibLog : LogCapture
{
    private const int LinesSearchedForModel = 2000;
    private const int LinesSearchedForDump = 20_000;

    private readonly ImportOptions options;
    private readonly bool hasDumps;

    public HamlibLog(CaptureSource source, ImportOptions options)
        : base(source, ForeignFiles.TraceHamlib)
    {
        this.options = options;
        hasDumps = Lines().Take(LinesSearchedForDump).Any(line => Dump().IsMatch(line.Text));
        var model = Lines().Take(LinesSearchedForModel).Select(line => Model().Match(line.Text)).FirstOrDefault(match => match.Success);
        Info = Info with
        {
            ProgramsRadio = model is null ? null : SafeText.Of(string.Join(' ', HexRows.Words(model.Groups["name"].Value))),
        };
        if (!hasDumps)
        {
            Warn(
                $"{Name} has no hex dumps, so the frames are taken from its text lines, which may leave some out. {ForeignFiles.TraceHamlib}"
            );
        }

        Probe();
    }

    public static bool Recognises(string line) => Header().IsMatch(line) || TextFrame().IsMatch(line);

    protected override IEnumerable<CaptureRecord> Parse()
    {
        var (isNetwork, hasCat) = (false, false);
        TimeSpan? latest = null;
        HashSet<(TimeSpan?, string)> recent = [];
        foreach (var dump in hasDumps ? FromDumps() : FromText())
        {
            // Talk with rigctld or flrig is dumped just like CAT.
            if (dump.From == Side.App)
                isNetwork = NetworkText().IsMatch(Encoding.Latin1.GetString(dump.Bytes));
            if (isNetwork)
                continue;

            // An error message repeats lines that were logged before.
            if (recent.Count > 10_000)
                recent.Clear();
            var reading = dump.Start.Reading;
            if (reading is not null && !recent.Add((reading, Convert.ToHexString(dump.Bytes))) && reading < latest)
                continue;
            (latest, hasCat) = (reading < latest ? latest : reading, true);

            var time = Clock.Elapsed(reading, dump.Start.WallTime);
            yield return CaptureRecord.Chunk(time, dump.From ?? Guess(dump), dump.Bytes);
            if (!dump.IsWhole)
                yield return CaptureRecord.Of(time, new(EventKind.Gap, null, $"the dump at line {dump.Start.Line} is incomplete"));
        }
        if (isNetwork && !hasCat)
        {
            throw new UserException(
                $"{Name} holds Hamlib's talk with rigctld or flrig, and no CAT. Trace that program instead: rigctld with -vvvvv -Z."
            );
        }
    }

    [GeneratedRegex(@"\b[TR]X\s+[0-9]+\s+(bytes|characters)\b|_block\w*\(\):|read_string\w*(\(\):|\s+called)")]
    private static partial Regex Header();

    [GeneratedRegex(@"\b0000\s+[0-9a-f]{2}\b")]
    private static partial Regex Dump();

    [GeneratedRegex(
        @"rig_init:\s+rig_model=(?<name>[A-Za-z][^,;\[]{2,40}?)(\s+\d{8}\.\w+)?\s*$|Opened\s+rig\s+model\s+[0-9]+,\s+'(?<name>[^']{1,40})'"
    )]
    private static partial Regex Model();

    [GeneratedRegex(
        @"\bcmd_?str\s*=\s*'?(?<sent>[A-Za-z][^']*)|\bret_data\s*=\s*(?<heard>\S.*;)|\bread_string[( ][^']{0,40}'(?<heard>[^']+)'"
    )]
    private static partial Regex TextFrame();

    [GeneratedRegex(@"\A(POST |[^;\x00-\x09\x7F-\xFF]*\n\z)")]
    private static partial Regex NetworkText();

    private IEnumerable<(int Number, string Text)> Lines() => LogLines.Clean(Source, Recognises, Warn);

    private IEnumerable<HamlibDump> FromDumps()
    {
        using var words = new HamlibWords(Lines());
        foreach (var dump in new HamlibDumps(words, Unusable).Read())
            yield return dump;
    }

    private IEnumerable<HamlibDump> FromText()
    {
        foreach (var line in Lines())
        {
            if (TextFrame().Match(HamlibWords.WithoutPrefixes(line.Text)) is not { Success: true, Groups: var groups })
                continue;
            using var words = new HamlibWords([line]);
            var sent = groups["sent"].Value.Trim();
            yield return sent.Length > 0
                ? new(words.Current, Side.App, Encoding.UTF8.GetBytes(sent.EndsWith(';') ? sent : sent + ";"))
                : new(words.Current, Side.Radio, Encoding.UTF8.GetBytes(groups["heard"].Value));
        }
    }

    // An answer has the shape of a set, but a log that starts with a cut-off dump mostly starts with a reply.
    private Side Guess(HamlibDump dump)
    {
        Warn($"{Name} starts with a dump that has lost its header (line {dump.Start.Line}); its direction is inferred.");
        var known = options.Known.All;
        return SideGuesser.Misfit(dump.Bytes, Side.App, known) < SideGuesser.Misfit(dump.Bytes, Side.Radio, known) ? Side.App : Side.Radio;
    }
}
