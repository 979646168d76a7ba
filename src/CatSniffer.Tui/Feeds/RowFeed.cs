using CatSniffer.Protocol;

namespace CatSniffer.Tui.Feeds;

/// <summary>Fills a store with rows in the background, and can start over with another dialect.</summary>
public abstract class RowFeed(IReadOnlyList<Dialect> known)
{
    /// <summary>Replaced whenever the rows are decoded again.</summary>
    internal Reading Current { get; private protected set; } = new(known);

    internal TaskCompletionSource FirstShown { get; } = new();

    public IReadOnlyList<Dialect> Known { get; } = known;

    /// <summary>The dialect that the user named; null for detection.</summary>
    public Dialect? Named { get; protected set; }

    public bool IsReading { get; protected set; }

    /// <summary>Why the rows stop short, if they do.</summary>
    public string? Failure { get; protected set; }

    /// <summary>The time on a live link; null for a stored capture.</summary>
    public TimeSpan? Now { get; protected set; }

    public abstract void DecodeAgain(Dialect? dialect);

    private protected Reading NewReading() => new(Known);
}
