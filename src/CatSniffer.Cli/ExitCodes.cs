namespace CatSniffer.Cli;

internal static class ExitCodes
{
    public const int Done = 0;
    public const int Problems = 1;
    public const int BadInput = 2;
    public const int OwnFault = 70;
}
