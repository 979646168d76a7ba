using CatSniffer.Tui.Drawing;

namespace CatSniffer.Tui.Viewing;

/// <summary>Puts the details beside the list on a wide terminal, and under it otherwise.</summary>
internal sealed class RowPanes
{
    private const int SideBySideWidth = 140;
    private const int SmallestList = 3;

    public ListPane List { get; } = new();

    public DetailPane Detail { get; } = new();

    public bool IsDetailLarge { get; set; }

    public List<Line> Render(RowList rows, string state, int width, int height)
    {
        var partner = rows.Partner is { } position ? rows.Store[position] : null;
        if (width >= SideBySideWidth && !IsDetailLarge)
        {
            var leftWidth = width * 2 / 3;
            var left = List.Render(rows, state, leftWidth, height);
            var right = Detail.Render(rows.SelectedRow, partner, width - leftWidth - 2, height);
            return
            [
                .. Enumerable
                    .Range(0, height)
                    .Select(Line (row) => [.. LineAt(left, row).Fitted(leftWidth), new(" │", Ink.Dim), .. LineAt(right, row)]),
            ];
        }
        var listHeight = IsDetailLarge ? SmallestList : height - Math.Max(Math.Min(7, height / 2), height * 2 / 5);
        var above = List.Render(rows, state, width, listHeight);
        return
        [
            .. Enumerable.Range(0, listHeight).Select(row => LineAt(above, row)),
            .. Detail.Render(rows.SelectedRow, partner, width, height - listHeight),
        ];
    }

    private static Line LineAt(List<Line> lines, int row) => lines.ElementAtOrDefault(row) ?? [];
}
