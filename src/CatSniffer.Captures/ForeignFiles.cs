using System.Text.RegularExpressions;
using CatSniffer.Analysis;

namespace CatSniffer.Captures;

/// <summary>What to tell a user whose file holds no traffic that can be read.</summary>
internal static partial class ForeignFiles
{
    public const string TraceHamlib =
        "Turn tracing on: run rigctl or rigctld with -vvvvv -Z; in WSJT-X choose Save > Diagnostic mode, and take WSJT-X_RigControl.log.";
    public const string TraceOmniRig = "Turn tracing on: put Log=2 under [Debug] in OmniRig.ini, and restart OmniRig.";
    public const string TraceFlrig = "Turn tracing on: in flrig's Config > Trace, tick the serial trace, and take trace.txt.";

    public static UserException NoBytes(string name, string advice) => new($"{name} is a log with no wire bytes in it. {advice}");

    public static string? Remedy(ReadOnlySpan<byte> start) =>
        start switch
        {
            [0x50, 0x4B, 3, 4, ..] => "a zip archive or an office document. Unpack it, or save it as CSV or plain text.",
            [0x1F, 0x8B, ..] => "compressed with gzip. Unpack it first.",
            [0xD4 or 0x4D, 0xC3 or 0x3C, 0xB2, 0xA1, ..] or [0xA1, 0xB2, 0xC3 or 0x3C, 0xD4 or 0x4D, ..] =>
                "in the older pcap format. Save it as pcapng in Wireshark.",
            [0x89, 0x50, 0x4E, 0x47, ..] or [0xFF, 0xD8, 0xFF, ..] => "a picture. Save the log itself as text.",
            _ when start.StartsWith("%PDF"u8) || start.StartsWith(@"{\rtf"u8) => "a formatted document. Save the log as plain text.",
            _ when start.StartsWith("<!DOCTYPE html"u8) => "a web page. For a CatSniffer report, ask for the session or a CSV export.",
            _ => null,
        };

    /// <summary>For a line of a program's log that shows no traffic: how to make that program log it.</summary>
    public static string? HowToTrace(string line) =>
        Hamlib().IsMatch(line) ? TraceHamlib
        : OmniRig().IsMatch(line) ? TraceOmniRig
        : Flrig().IsMatch(line) ? TraceFlrig
        : null;

    [GeneratedRegex(
        @"\[RIGCTRL|\[SYSLOG\]|Hamlib error:|\brig_(init|open|[gs]et_\w+)\b.*(:|called)|rig\.c\(\d+\)|rigctld?(\.c|,? Hamlib)|Opened rig model"
    )]
    private static partial Regex Hamlib();

    [GeneratedRegex(@"\d\d:\d\d:\d\d[.,]\d{3}\s+(Omni-?Rig|RIG[12]\b)")]
    private static partial Regex OmniRig();

    [GeneratedRegex(@"^\d\d:\d\d:\d\d\.\d{3} : \w")]
    private static partial Regex Flrig();
}
