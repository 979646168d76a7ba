namespace CatSniffer.Protocol;

/// <summary>What a frame does.</summary>
public enum FrameKind
{
    /// <summary>The program changes something.</summary>
    Set,

    /// <summary>The program asks for something.</summary>
    Read,

    /// <summary>The radio reports something.</summary>
    Answer,

    /// <summary>The radio refuses a request.</summary>
    Error,

    /// <summary>The program's own bytes, sent back.</summary>
    Echo,

    /// <summary>Shaped like a frame, but no command of the dialect.</summary>
    Unknown,

    /// <summary>Bytes that make no command.</summary>
    Noise,
}
