using CatSniffer.Analysis.Records;
using CatSniffer.Protocol;

namespace CatSniffer.Analysis.Rows;

/// <summary>Numbers the rows, pairs replies with requests, and adds a row for each reply that never came.</summary>
internal sealed class Conversation
{
    private const int MaxOpen = 256;
    private const int MaxGivenUp = 64;
    private const int MaxHeld = 256;

    private static readonly TimeSpan LatestReply = TimeSpan.FromSeconds(30);

    private readonly Action<Row> emit;
    private readonly List<OpenRequest> open = [];
    private readonly List<OpenRequest> givenUp = [];
    private readonly RequestMatcher matcher;
    private readonly List<Row> held = [];
    private readonly HashSet<string> oneDigitAnswers = [];

    // After "set; read;" a refusal is the set's if the read is then answered. Rows are held until that shows.
    private (Row Refusal, OpenRequest Set, OpenRequest Read)? doubt;
    private long count;
    private TimeSpan? now;
    private bool reportsUnasked;
    private bool hasEchoed;
    private bool hasAnsweredPlainly;

    public Conversation(Action<Row> emit)
    {
        this.emit = emit;
        matcher = new(open);
    }

    public void Add(Row row)
    {
        if (row.Time is { } time)
            Advance(time);
        if (row.Frame is not { } frame)
            OnEvent(row.Event!);
        else if (frame.From == Side.App)
            OnRequest(row, frame);
        else
            OnReply(row, frame);

        if (row.Kind != FrameKind.Echo && row.Frame is { State.Count: > 0 } sound)
        {
            for (var i = 0; i < sound.State.Count; i++)
            {
                if (sound.State[i] is { Name: States.AutoInfo, Value: bool isOn })
                    reportsUnasked = isOn;
            }
        }
        Emit(row);
    }

    public void Advance(TimeSpan time)
    {
        if (doubt is { } pending && time - pending.Refusal.Time > pending.Read.Timeout)
            SettleDoubt(readWasAnswered: false);
        for (var i = 0; i < open.Count; i++)
        {
            if (!(open[i].Deadline < time))
                continue;
            if (open[i].Deadline > now)
                now = open[i].Deadline;
            GiveUp(open[i--]);
        }
        now = time;
    }

    public void Finish()
    {
        SettleDoubt(readWasAnswered: false);

        // A capture may end in the middle of an exchange.
        foreach (var request in open.ToList())
        {
            var wasAskedAgain = open.Exists(later => later.Row.Index > request.Row.Index && later.Frame.Raw == request.Frame.Raw);
            if (request.IsPassedOver || (request.Row.Time is null ? wasAskedAgain : now - request.Row.Time > request.Timeout))
                GiveUp(request);
        }
        open.Clear();
    }

    private void OnEvent(LinkEvent happened)
    {
        if (happened.Kind == EventKind.Ended)
            Finish();
        if (happened is not ({ Kind: EventKind.Gap } or { Kind: EventKind.Lost, Side: Side.Radio }))
            return;
        SettleDoubt(readWasAnswered: false);
        open.Clear();
        givenUp.Clear();
    }

    private void OnRequest(Row row, Frame frame)
    {
        if (doubt is { } pending && frame.HasSubjectOf(pending.Read.Frame))
            SettleDoubt(readWasAnswered: false);
        while (open.Count == MaxOpen || (row.Time is null && open is [{ IsPassedOver: true }, ..]))
            GiveUp(open[0]);
        if (!row.IsUndelivered)
            open.Add(new(row, frame));
    }

    private void OnReply(Row row, Frame frame)
    {
        if (matcher.ForEcho(frame) is { } original && IsEcho(original.Frame))
        {
            OnEcho(row, original);
        }
        else if (frame.Kind == FrameKind.Error)
        {
            // A second refusal is that read's, unless the program has asked something else since.
            SettleDoubt(readWasAnswered: !held.Exists(later => later.Kind == FrameKind.Read));
            OnRefusal(row);
        }
        else if (frame.Command is not null && frame.Kind != FrameKind.Noise && !(frame.Kind == FrameKind.Echo && frame.Dialect.Link.Echoes))
        {
            OnAnswer(row, frame);
        }

        // A whole frame that makes no sense is probably the damaged answer, so a retry's answer is the retry's.
        if (
            row is { Request: null, Kind: FrameKind.Unknown or FrameKind.Noise }
            && frame.Bytes.Span is [_, .., (byte)';']
            && open.Find(request => request is { NeedsAnswer: true, IsPassedOver: false }) is { } spoiled
        )
        {
            spoiled.IsPassedOver = true;
        }
    }

    // An answer has the shape of a set, so the same bytes may be a report of the change or the answer to a read-back.
    // And a short answer that lost its one digit looks like the read.
    private bool IsEcho(Frame sent) =>
        hasEchoed
        || !sent.IsSupported
        || sent.Dialect.Link.Echoes
        || (
            sent.Dialect.IsText
            && sent.Kind switch
            {
                FrameKind.Set => !(
                    reportsUnasked || open.Exists(request => request.Frame.MayBeAnswered && request.Frame.HasSubjectOf(sent))
                ),
                _ => !oneDigitAnswers.Contains(sent.Raw),
            }
        );

    private void OnEcho(Row row, OpenRequest original)
    {
        (row.Kind, row.Request, row.Findings, row.Fields) = (FrameKind.Echo, original.Row, [], original.Frame.Fields);
        original.WasEchoed = true;

        // An echoing cable returns every request, so one plain answer rules it out.
        if (
            !hasEchoed
            && row.Dialect.Candidates.Any(dialect =>
                dialect.Link.EchoesUnknown
                && ((hasAnsweredPlainly && original.NeedsAnswer) || !dialect.Decode(Side.App, original.Frame.Bytes.Span).IsSupported)
            )
        )
        {
            row.Summary = $"{original.Frame.Command} comes back: the radio does not support it";
            row.Add(
                FindingIds.Rejected,
                Severity.Warning,
                $"The radio sent {original.Row.Shown} back, as it does with a command that it lacks"
            );
            Close(original);
            return;
        }
        hasEchoed |= original.Frame.Kind == FrameKind.Read;
        row.Summary = $"Echo of: {original.Row.Summary}";
        if (!original.Frame.Dialect.Link.Echoes && original.Frame.Kind != FrameKind.Noise)
        {
            row.Add(
                FindingIds.Echo,
                Severity.Warning,
                $"The program's own {original.Row.Shown} came back; this radio is not expected to echo"
            );
        }
    }

    private void OnAnswer(Row row, Frame frame)
    {
        var request = matcher.ForAnswer(row, out var wasAskedAgain);
        if (doubt is { } pending && request is not null)
            SettleDoubt(readWasAnswered: request == pending.Read);
        if (request is not null)
        {
            Close(request);
        }
        else if (TakeGivenUp(row, frame) is { } overdue)
        {
            (request, wasAskedAgain) = (overdue, true);
        }

        row.Request = request?.Row;
        hasAnsweredPlainly |= request is { WasEchoed: false };
        if (request is { WasEchoed: false } && frame.Bytes.Length == request.Frame.Bytes.Length + 1 && oneDigitAnswers.Count < MaxOpen)
            oneDigitAnswers.Add(request.Frame.Raw);
        if (request is not null)
            CheckLate(row, request, wasAskedAgain);
        else if (frame.Kind == FrameKind.Answer)
            row.Add(FindingIds.Unsolicited, Severity.Note, $"The radio sent {frame.Command} without being asked");
    }

    private OpenRequest? TakeGivenUp(Row row, Frame? answer)
    {
        var request = givenUp.FindLast(request =>
            !(row.Time - request.Row.Time > LatestReply) && (answer is null || RequestMatcher.CanAnswer(answer, request.Frame))
        );
        if (request is null || (reportsUnasked && answer is not null))
            return null;
        givenUp.Remove(request);
        return request;
    }

    private static void CheckLate(Row row, OpenRequest request, bool wasAskedAgain)
    {
        if (!wasAskedAgain && !(row.Latency > request.Timeout))
            return;
        var took = row.Latency is { } latency ? $"took {Wording.Duration(latency)}" : "came out of turn";
        var why =
            row.Latency > request.Timeout ? $"programs wait about {Wording.Duration(request.Timeout)}" : "the program had already moved on";
        row.Add(FindingIds.Late, Severity.Warning, $"The reply to {request.Row.Shown} {took}; {why}");
    }

    private void OnRefusal(Row row)
    {
        var (likeliest, rival) = matcher.ForRefusal(row);
        if (likeliest is not null && rival is not null)
            doubt = (row, likeliest, rival);
        else
            Blame(row, likeliest ?? TakeGivenUp(row, null));
    }

    private void SettleDoubt(bool readWasAnswered)
    {
        if (doubt is not var (refusal, set, read))
            return;
        doubt = null;

        // Programs send ID after a set just because it is never refused.
        Blame(refusal, readWasAnswered || read.Frame.Command == "ID" ? set : read);
        held.ForEach(emit);
        held.Clear();
    }

    private void Blame(Row refusal, OpenRequest? request)
    {
        refusal.Request = request?.Row;
        if (request is null)
        {
            refusal.Add(FindingIds.Rejected, Severity.Warning, "The radio refused something, but no request was waiting");
            return;
        }
        var next = open.ElementAtOrDefault(open.IndexOf(request) + 1);
        var isUnsure =
            request.Frame is { Kind: FrameKind.Set, IsFaulty: false }
            && refusal.Frame!.Fields.Count == 0
            && next is { Frame.Kind: FrameKind.Set }
            && next.Row.Index < refusal.Index;
        refusal.Add(
            FindingIds.Rejected,
            Severity.Error,
            $"The radio refused {request.Row.Shown} (row {request.Row.Index}){(isUnsure ? ", or a set sent just after it" : "")}"
        );
        CheckLate(refusal, request, wasAskedAgain: false);
        Close(request);
    }

    private void Close(OpenRequest request)
    {
        var index = open.IndexOf(request);
        if (index < 0)
            return;
        open.RemoveAt(index);
        while (--index >= 0)
        {
            if (open[index].NeedsAnswer)
                open[index].IsPassedOver = true;
            else
                open.RemoveAt(index);
        }
    }

    private void GiveUp(OpenRequest request)
    {
        open.Remove(request);
        if (!request.NeedsAnswer)
            return;
        if (givenUp.Count == MaxGivenUp)
            givenUp.RemoveAt(0);
        givenUp.Add(request);
        var row = new Row(now, request.Row.Dialect, Side.Radio, $"No reply to {request.Row.Shown}") { Request = request.Row };
        row.Add(FindingIds.Missing, Severity.Warning, $"The radio did not answer {request.Row.Shown} (row {request.Row.Index})");
        Emit(row);
    }

    private void Emit(Row row)
    {
        row.Index = ++count;
        if (doubt is null)
            emit(row);
        else
            held.Add(row);
        if (held.Count == MaxHeld)
            SettleDoubt(readWasAnswered: false);
    }
}
