using System.Diagnostics;
using CatSniffer.Bridge.Endpoints;
using CatSniffer.Protocol;

namespace CatSniffer.Bridge.Demo;

/// <summary>The simulated logging program: it polls, and spreads the script's steps over the time given.</summary>
public sealed class DemoProgram(Dialect dialect) : MemoryEndpoint("simulated program")
{
    private static readonly TimeSpan PollInterval = TimeSpan.FromSeconds(1);
    private static readonly TimeSpan RefusalWait = TimeSpan.FromMilliseconds(30);

    private readonly SemaphoreSlim replies = new(0);

    public void Run(TimeSpan duration, CancellationToken stop)
    {
        var script = new DemoScript(dialect);
        var (steps, polls) = (script.Steps, script.Polls);
        script.Opening.ForEach(Send);
        var rounds = Math.Max(steps.Count + 1, (int)(duration / PollInterval));
        var clock = Stopwatch.StartNew();
        for (int round = 1, done = 0; round <= rounds; round++)
        {
            if (done < steps.Count && round * (steps.Count + 1L) > (done + 1L) * rounds) Send(steps[done++]);
            polls.ForEach(Send);
            if (stop.WaitHandle.WaitOne((int)Math.Max(0, ((duration * round / rounds) - clock.Elapsed).TotalMilliseconds))) return;
        }
    }

    public override bool Write(ReadOnlySpan<byte> bytes)
    {
        replies.Release();
        return true;
    }

    protected override void Close() => replies.Dispose();

    private void Send(byte[] request)
    {
        Say(request);
        replies.Wait(dialect.Decode(Side.App, request).Kind == FrameKind.Read ? dialect.Link.Timeout : RefusalWait);
    }
}
