using CatSniffer.Analysis.Records;
using CatSniffer.Analysis.Rows;
using CatSniffer.Cli.Options;
using CatSniffer.Protocol;

namespace CatSniffer.Cli.Live;

/// <summary>What is to be replayed. Making it reads the whole capture once, so that a bad line stops a replay before it starts.</summary>
internal sealed class ReplayPlan
{
    private readonly Func<IEnumerable<Row>, IEnumerable<Row>> range;
    private readonly long records;
    private readonly TimeSpan? end;
    private Row? current;

    public ReplayPlan(OpenCapture open, Func<IEnumerable<Row>, IEnumerable<Row>> range, double speed)
    {
        (Open, this.range, Speed) = (open, range, speed);
        foreach (var record in open.Capture.Read())
        {
            (records, end) = (records + 1, record.Time ?? end);
            if (record.Event is { Kind: EventKind.Settings, Side: Side.Radio } settings) Settings = PortSettings.Parse(settings.Detail) ?? Settings;
        }
    }

    public OpenCapture Open { get; }

    public double Speed { get; }

    /// <summary>What the radio's port was set to in the recording.</summary>
    public PortSettings? Settings { get; }

    public IEnumerable<Row> Rows => range(Open.Rows).Select(row => current = row);

    public double Progress => current is not { } row ? 0 : end > TimeSpan.Zero && row.Time / end is { } share ? share : (double)row.Index / records;
}
