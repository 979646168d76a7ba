using System.Diagnostics;
using CatSniffer.Analysis.Filters;
using CatSniffer.Analysis.Rows;

namespace CatSniffer.Tui.Viewing;

/// <summary>Which rows are shown, and which is selected. Rows are sifted a slice at a time, so that keys never wait.</summary>
internal sealed class RowList(RowStore store, RowFilter filter, bool changesOnly)
{
    // Each shown row's position in the store, and how many unchanged polls were folded up to it.
    private readonly List<(int Position, int FoldedSoFar)> shown = [];
    private int sifted;
    private int wanted;

    public RowStore Store => store;

    public RowFilter Filter => filter;

    public bool ChangesOnly => changesOnly;

    public int Count => shown.Count;

    public int Folded { get; private set; }

    public bool IsSifting => sifted < store.Count;

    public bool FollowsTail { get; set; }

    /// <summary>The place of the selected row among those shown; -1 if there is none.</summary>
    public int Selected => FollowsTail ? Count - 1 : Math.Min(PlaceOf(wanted), Count - 1);

    public int SelectedPosition => Selected < 0 ? -1 : shown[Selected].Position;

    public Row? SelectedRow => Selected < 0 ? null : store[SelectedPosition];

    /// <summary>The position of the selected row's request, or of its reply.</summary>
    public int? Partner
    {
        get
        {
            const int LookAhead = 600;
            var position = SelectedPosition;
            if (position < 0)
                return null;
            if (store.GistAt(position).Request is >= 0 and var request)
                return request;
            return Enumerable
                .Range(position, Math.Min(LookAhead, store.Count - position))
                .Cast<int?>()
                .LastOrDefault(later => store.GistAt(later!.Value).Request == position);
        }
    }

    /// <summary>A copy, since the list may grow while it is read.</summary>
    public IEnumerable<Row> Rows => shown.ToArray().Select(item => store[item.Position]);

    public int PositionAt(int place) => shown[place].Position;

    public int FoldedBefore(int place) => shown[place].FoldedSoFar - (place == 0 ? 0 : shown[place - 1].FoldedSoFar);

    /// <summary>Another view of the rows, at the same place.</summary>
    public RowList With(RowStore otherStore, RowFilter otherFilter, bool otherChangesOnly) =>
        new(otherStore, otherFilter, otherChangesOnly) { FollowsTail = FollowsTail, wanted = wanted };

    /// <returns>Whether anything new was looked at.</returns>
    public bool Sift(TimeSpan budget)
    {
        var (start, before) = (Stopwatch.GetTimestamp(), sifted);
        for (
            var end = store.Count;
            sifted < end && (sifted % 256 != 255 || sifted == before || Stopwatch.GetElapsedTime(start) < budget);
            sifted++
        )
        {
            if (!filter.IsEmpty && !filter.Matches(store[sifted]))
                continue;
            if (!changesOnly || store.GistAt(sifted) is not { IsRepeat: true } repeat)
                shown.Add((sifted, Folded));
            else if (repeat.Request >= 0)
                Folded++;
        }
        return sifted != before;
    }

    public void Move(int places)
    {
        if (Count > 0)
            Select(shown[(int)Math.Clamp((long)Selected + places, 0, Count - 1)].Position);
    }

    public void Select(int position) => (wanted, FollowsTail) = (position, false);

    public bool Hides(int position) => position < sifted && (PlaceOf(position) == Count || shown[PlaceOf(position)].Position != position);

    /// <summary>Selects the nearest shown row, forwards or backwards, whose position passes a test.</summary>
    public bool Seek(int direction, Func<int, bool> test)
    {
        for (var place = Selected + direction; place >= 0 && place < Count; place += direction)
        {
            if (!test(shown[place].Position))
                continue;
            Select(shown[place].Position);
            return true;
        }
        return false;
    }

    private int PlaceOf(int position) => ~shown.BinarySearch((position, -1));
}
