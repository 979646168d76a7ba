using CatSniffer.Protocol;

namespace CatSniffer.Analysis.Detection;

/// <summary>The dialect of a capture, or all those that still fit it.</summary>
public sealed class DialectChoice
{
    public DialectChoice(params IReadOnlyList<Dialect> candidates)
    {
        Candidates = candidates;
        Name = string.Join('|', candidates.Select(dialect => dialect.Name));
        Timeout = candidates.Max(dialect => dialect.Link.Timeout);
    }

    public IReadOnlyList<Dialect> Candidates { get; }

    /// <summary>The one dialect, or null while several fit.</summary>
    public Dialect? Sure => Candidates is [var only] ? only : null;

    /// <summary>The names of all that fit, joined by <c>|</c>.</summary>
    public string Name { get; }

    public TimeSpan Timeout { get; }

    public string Description => Sure is { } dialect
        ? $"{dialect.Name} ({dialect.Title})"
        : $"unsure, {Wording.List(Candidates.Select(candidate => candidate.Name))} all fit";
}
