namespace CatSniffer.Protocol;

/// <summary>How much a finding matters.</summary>
public enum Severity
{
    /// <summary>Worth knowing; nothing is wrong.</summary>
    Note,

    /// <summary>Probably wrong.</summary>
    Warning,

    /// <summary>Wrong.</summary>
    Error,
}

/// <summary>Something noticed about a frame.</summary>
/// <param name="Id">A stable id, such as those in <see cref="FrameFindings"/>.</param>
/// <param name="Severity">How much it matters.</param>
/// <param name="Message">What was found, where, and what was expected.</param>
public sealed record Finding(string Id, Severity Severity, string Message);

/// <summary>The ids of findings about a frame's own syntax.</summary>
public static class FrameFindings
{
    /// <summary>Too few or too many characters.</summary>
    public const string Length = "frame.length";

    /// <summary>A character that cannot stand there.</summary>
    public const string Character = "frame.character";

    /// <summary>A value outside its range, list or step.</summary>
    public const string Range = "frame.range";

    /// <summary>No such command in the dialect.</summary>
    public const string Unknown = "frame.unknown";

    /// <summary>A known command in a form that it lacks.</summary>
    public const string Form = "frame.form";

    /// <summary>Bytes that belong to no frame.</summary>
    public const string Noise = "frame.noise";

    /// <summary>A frame that never ended.</summary>
    public const string Truncated = "frame.truncated";

    /// <summary>Not by the manual, but known from real equipment or another revision.</summary>
    public const string Quirk = "frame.quirk";
}
