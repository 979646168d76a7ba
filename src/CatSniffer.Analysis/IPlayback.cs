namespace CatSniffer.Analysis;

/// <summary>The controls of a replay.</summary>
public interface IPlayback
{
    bool IsPaused { get; set; }

    /// <summary>Infinity is as fast as possible.</summary>
    double Speed { get; set; }

    /// <summary>While paused, lets one row through.</summary>
    void Advance();
}
