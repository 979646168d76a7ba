using System.CommandLine;
using CatSniffer.Analysis;
using CatSniffer.Cli.Commands;
using CatSniffer.Protocol;

namespace CatSniffer.Cli;

internal static class Program
{
    private static int Main(string[] args)
    {
        var root = new RootCommand("CatSniffer shows what a program and a transceiver say to each other over CAT. Try: catsniffer demo")
        {
            new DemoCommand(), new PortsCommand(), new BridgeCommand(), new DecodeCommand(), new ExplainCommand(), new ExportCommand(), new ReplayCommand(), new SessionsCommand(), new DialectsCommand(),
        };
        try
        {
            // Response files are off: CAT text to explain may begin with @.
            var parsed = root.Parse(args.Length == 0 ? ["--help"] : args, new() { ResponseFileTokenReplacer = null });
            if (parsed.Errors is [var first, ..]) throw new UserException($"{first.Message} See '{HelpFor(parsed)}'.");
            var exitCode = parsed.Invoke(new() { EnableDefaultExceptionHandler = false, ProcessTerminationTimeout = null });
            if (parsed.Action is System.CommandLine.Help.HelpAction && parsed.CommandResult.Command is CatCommand command)
                Console.WriteLine($"Example:\n  {command.Example}\n");
            return exitCode;
        }
        catch (IOException error) when (StandardStreams.IsClosedPipe(error))
        {
            return ExitCodes.Done;
        }
        catch (Exception error) when (error is UserException or DialectException)
        {
            StandardStreams.Say($"catsniffer: {error.Message}");
            return ExitCodes.BadInput;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            StandardStreams.Say($"catsniffer: {error.Message.TrimEnd('.')}. Check the free space and the permissions there, and try again.");
            return ExitCodes.BadInput;
        }
    }

    private static string HelpFor(ParseResult parsed) =>
        parsed.CommandResult.Command is CatCommand command ? $"catsniffer {command.Name} --help" : "catsniffer --help";
}
