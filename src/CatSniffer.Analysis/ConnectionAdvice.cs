namespace CatSniffer.Analysis;

public static class ConnectionAdvice
{
    /// <summary>What to enter in the logging program, for the END on its side.</summary>
    public static string For(string appEnd) =>
        appEnd.Split(':', 2) switch
        {
            ["listen", var address] =>
                $"Keep your radio's model, type {(address.Contains(':') ? address : "127.0.0.1:" + address)} as its serial port, and set PTT to CAT.",
            ["pty", var path] => $"Keep your radio's model and baud rate, type {path} as its serial port, and set PTT to CAT.",
            ["tcp", var address] => $"The program must be listening at {address}.",
            _ => $"Keep all settings, but choose the other port of {appEnd}'s virtual pair.",
        };
}
