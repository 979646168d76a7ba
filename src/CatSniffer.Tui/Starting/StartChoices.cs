namespace CatSniffer.Tui.Starting;

/// <param name="Value">As the command line writes it.</param>
public sealed record Choice(string Value, string Label);

/// <summary>What the start screen offers.</summary>
/// <param name="Failure">Why the last choice did not work.</param>
public sealed record StartChoices(
    IReadOnlyList<Choice> Ports,
    IReadOnlyList<Choice> Dialects,
    IReadOnlyList<Choice> Sessions,
    string? Failure = null,
    string[]? Last = null
);
