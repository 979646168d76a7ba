using System.Diagnostics;
using System.Net;
using System.Net.Sockets;

namespace CatSniffer.Benchmarks;

/// <summary>How near to their time replayed frames arrive, beside a bare loop that sleeps and sends.</summary>
internal static class ReplayTiming
{
    private const int Frames = 1500;
    private const double IntervalMs = 13;

    private static readonly byte[] Frame = "AG0100;"u8.ToArray();

    public static void Run(Bench bench)
    {
        File.WriteAllLines(
            bench.In("timed.trace"),
            Enumerable.Range(0, Frames).Select(index => $"{index * IntervalMs / 1000:0.000} > AG0100;")
        );
        var peer = Errors(address => new Thread(() => SleepAndSend(address)).Start());
        Process? replay = null;
        var ours = Errors(address =>
            replay = bench.Start("replay", bench.In("timed.trace"), "--dialect", "ft2000", "--radio", $"tcp:{address}").Process
        );
        replay?.WaitForExit();

        var p99 = Bench.Percentile(ours.Select(Math.Abs), 0.99);
        var drift = Bench.Percentile(ours[^100..], 0.5) - Bench.Percentile(ours[..100], 0.5);
        bench.Report(
            $"frames leave within {p99:0.00} ms (p99; a bare sleeping loop: {Bench.Percentile(peer.Select(Math.Abs), 0.99):0.00} ms); "
                + $"drift over {Frames * IntervalMs / 1000:0} s: {drift:0.00} ms",
            p99 <= 5 && Math.Abs(drift) < 1
        );
    }

    private static void SleepAndSend(EndPoint address)
    {
        using var socket = new Socket(SocketType.Stream, ProtocolType.Tcp) { NoDelay = true };
        socket.Connect(address);
        var clock = Stopwatch.StartNew();
        for (var index = 0; index < Frames; index++)
        {
            Thread.Sleep((int)Math.Max(0, (index * IntervalMs) - clock.Elapsed.TotalMilliseconds));
            socket.Send(Frame);
        }
    }

    /// <summary>Each frame's distance from the schedule that fits the run best.</summary>
    private static List<double> Errors(Action<EndPoint> startSender)
    {
        using var listener = new TcpListener(IPAddress.Loopback, 0);
        listener.Start();
        startSender(listener.LocalEndpoint);
        using var stream = new NetworkStream(listener.AcceptSocket(), ownsSocket: true);
        var (clock, buffer, offsets) = (Stopwatch.StartNew(), new byte[Frame.Length], new List<double>());
        for (var index = 0; index < Frames; index++)
        {
            stream.ReadExactly(buffer);
            offsets.Add(clock.Elapsed.TotalMilliseconds - (index * IntervalMs));
        }
        var usual = Bench.Percentile(offsets, 0.5);
        return offsets.ConvertAll(offset => offset - usual);
    }
}
