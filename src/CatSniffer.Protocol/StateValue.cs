namespace CatSniffer.Protocol;

/// <summary>A piece of radio state that a frame sets or reports.</summary>
/// <param name="Name">One of <see cref="States"/>, or any other name from the dialect file.</param>
/// <param name="Value">A <see cref="bool"/> for a switch; otherwise as <see cref="Field.Value"/>.</param>
/// <param name="Text">The meaning for people.</param>
/// <param name="Fraction">Where a number lies in its range, from 0 to 1, if it has one.</param>
public sealed record StateValue(string Name, object Value, string Text, double? Fraction);

/// <summary>The state names that every dialect shares.</summary>
public static class States
{
    /// <summary>VFO A's frequency in Hz.</summary>
    public const string VfoA = "vfo-a";

    /// <summary>VFO B's frequency in Hz.</summary>
    public const string VfoB = "vfo-b";

    /// <summary>The frequency of whichever VFO is in use.</summary>
    public const string Frequency = "frequency";

    /// <summary>The frequency of the VFO that is not in use.</summary>
    public const string OtherFrequency = "other-frequency";

    /// <summary>Whether VFO B is the one in use.</summary>
    public const string OnVfoB = "on-vfo-b";

    /// <summary>Whether VFO B is the one to transmit on. Split is on when this differs from <see cref="OnVfoB"/>.</summary>
    public const string TransmitsOnVfoB = "tx-on-vfo-b";

    /// <summary>The main receiver's mode.</summary>
    public const string Mode = "mode";

    /// <summary>Whether the transmitter is keyed.</summary>
    public const string Transmit = "transmit";

    /// <summary>Whether it is keyed apart from PTT: by a tune carrier, or by MOX.</summary>
    public const string Tune = "tune";

    /// <summary>Whether split is on.</summary>
    public const string Split = "split";

    /// <summary>Whether the radio is switched on.</summary>
    public const string PowerOn = "power-on";

    /// <summary>Whether the radio reports changes unasked.</summary>
    public const string AutoInfo = "auto-info";

    /// <summary>The transmit power setting.</summary>
    public const string Power = "power";

    /// <summary>The signal strength.</summary>
    public const string SMeter = "s-meter";

    /// <summary>The radio's answer to "who are you".</summary>
    public const string Model = "model";

    /// <summary>The VFO that <see cref="Frequency"/> or <see cref="OtherFrequency"/> stands for; any other name stays.</summary>
    public static string Resolve(string name, bool isOnVfoB) =>
        name is Frequency or OtherFrequency
            ? (name == Frequency) == isOnVfoB
                ? VfoB
                : VfoA
            : name;
}
