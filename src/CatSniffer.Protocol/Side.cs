namespace CatSniffer.Protocol;

/// <summary>One end of a CAT link.</summary>
public enum Side
{
    /// <summary>The program that controls the radio.</summary>
    App,

    /// <summary>The transceiver.</summary>
    Radio,
}
