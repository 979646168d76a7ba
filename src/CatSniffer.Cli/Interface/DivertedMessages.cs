using System.Collections.Concurrent;

namespace CatSniffer.Cli.Interface;

/// <summary>While the terminal interface is open, messages go to it. Its warnings are said again when it has closed.</summary>
internal sealed class DivertedMessages : IDisposable
{
    private const int MaxRepeated = 200;

    private readonly ConcurrentQueue<string> warnings = [];

    public DivertedMessages() =>
        StandardStreams.Diversion = message =>
        {
            Queue.Enqueue(message);
            if (!Console.IsErrorRedirected && warnings.Count < MaxRepeated && message.StartsWith("warning", StringComparison.Ordinal))
                warnings.Enqueue(message);
        };

    public ConcurrentQueue<string> Queue { get; } = [];

    public void Dispose()
    {
        StandardStreams.Diversion = null;
        while (warnings.TryDequeue(out var warning))
            StandardStreams.Say(warning);
    }
}
