using CatSniffer.Analysis.Rows;
using CatSniffer.Protocol;

namespace CatSniffer.Analysis.Filters;

/// <summary>Tells the polls that bring no news from the rows that do. Give it every row, in order.</summary>
public sealed class RepeatSpotter
{
    private const int MaxRemembered = 4096;

    // By read: its command, and its last answer.
    private readonly Dictionary<string, (string? Command, string? Answer)> polls = [];

    /// <summary>Whether the row is a read that was made before, or the same answer to it as last time.</summary>
    public bool IsRepeat(Row row)
    {
        if (polls.Count == MaxRemembered)
            polls.Clear();
        if (row.Kind == FrameKind.Read && !row.IsProblem)
            return !polls.TryAdd(row.Raw, (row.Command, null));
        if (row is { Kind: FrameKind.Answer, IsProblem: false, Request: { Kind: FrameKind.Read } read })
        {
            var isSame = polls.GetValueOrDefault(read.Raw).Answer == row.Raw;
            polls[read.Raw] = (read.Command, row.Raw);
            return isSame;
        }
        if (row is { Kind: FrameKind.Echo, IsProblem: false })
            return true;

        // After a set or a failure, even the old answer is news.
        if ((row.Kind == FrameKind.Set ? row.Command : row.Request?.Command) is not { } command)
            return false;
        foreach (var (key, poll) in polls)
        {
            if (poll.Command == command)
                polls[key] = (command, null);
        }
        return false;
    }
}
