using System.Diagnostics;
using System.Net;
using System.Net.Sockets;
using System.Text;

namespace CatSniffer.Benchmarks;

/// <summary>The terminal interface in tmux, beside <c>less</c> on the same terminal.</summary>
internal static class InterfaceSpeed
{
    public static void Run(Bench bench)
    {
        var session = MixedTraffic.Session(bench, 1_000_000);
        File.WriteAllLines(bench.In("lines.txt"), Enumerable.Range(1, 1000).Select(line => $"Row {line}:"));
        double peerStart,
            peerKey;
        using (var less = new Terminal(bench, $"less {bench.In("lines.txt")}"))
        {
            (peerStart, peerKey) = (
                less.Await("Row 1:"),
                Bench.Percentile(Enumerable.Range(24, 20).Select(row => less.Press("Down", $"Row {row}:")), 0.5)
            );
        }

        using (var view = new Terminal(bench, $"{bench.CatSniffer} view {session}"))
        {
            var first = view.Await("Read ");
            bench.Report($"first screen of a million frames: {first:0} ms (less: {peerStart:0} ms)", first <= 1000);
            view.Await("1,000,000 rows ─");
            view.Press("End", "Row 1000000:");
            var key = Bench.Percentile(Enumerable.Range(1, 20).Select(step => view.Press("Up", $"Row {1_000_000 - step}:")), 0.5);
            var memory = Bench.Megabytes(view.ProcessId, "VmHWM");
            bench.Report($"a key shows in {key:0} ms (less: {peerKey:0} ms); peak memory {memory:0} MB", key <= 150 && memory < 300);
        }

        using var radio = new TcpListener(IPAddress.Loopback, 0);
        radio.Start();
        using var live = new Terminal(
            bench,
            $"{bench.CatSniffer} bridge --app listen:0 --radio tcp:{radio.LocalEndpoint} --save {bench.In("stream.catsession")}"
        );
        using var socket = radio.AcceptSocket();

        // 11,520 bytes a second is a full line at 115,200 baud.
        using var stream = new Timer(
            _ =>
                socket.Send(
                    Encoding.ASCII.GetBytes(
                        string.Concat(Enumerable.Range(0, 21).Select(_ => $"FA{Random.Shared.Next(14_000_000, 14_350_000)};"))
                    ),
                    SocketFlags.None,
                    out var _
                ),
            null,
            0,
            20
        );
        live.Await(" live ");
        var busy = Enumerable
            .Range(0, 30)
            .Select(step => step % 2 == 0 ? live.Press("Up", "view paused") : live.Press("End", " live "))
            .ToList();
        bench.Report(
            $"under a full 115,200-baud stream a key shows in {Bench.Percentile(busy, 0.5):0} ms, at worst {busy.Max():0} ms",
            Bench.Percentile(busy, 0.5) <= 150
        );
    }

    private sealed class Terminal : IDisposable
    {
        private readonly string socket;
        private readonly Stopwatch clock = Stopwatch.StartNew();

        public Terminal(Bench bench, string command)
        {
            socket = bench.In(Path.GetRandomFileName());
            Tmux("new-session", "-d", "-x", "80", "-y", "24", $"LANG=C.UTF-8 exec {command}");
        }

        public int ProcessId => int.Parse(Tmux("display-message", "-p", "#{pane_pid}"), null);

        /// <summary>Milliseconds from the start, or from the last key, until the text shows.</summary>
        public double Await(string text)
        {
            while (!Tmux("capture-pane", "-p").Contains(text, StringComparison.Ordinal))
            {
                if (clock.Elapsed.TotalSeconds > 120)
                    throw new TimeoutException($"'{text}' never showed");
                Thread.Sleep(10);
            }
            return clock.Elapsed.TotalMilliseconds;
        }

        public double Press(string key, string expected)
        {
            clock.Restart();
            Tmux("send-keys", key);
            return Await(expected);
        }

        public void Dispose()
        {
            Tmux("send-keys", "q");
            while (Tmux("capture-pane", "-p").Length > 0)
                Thread.Sleep(50);
        }

        private string Tmux(params string[] arguments)
        {
            using var tmux = Process.Start(
                new ProcessStartInfo("tmux", ["-u", "-f", "/dev/null", "-S", socket, .. arguments])
                {
                    RedirectStandardOutput = true,
                    RedirectStandardError = true,
                }
            )!;
            return tmux.StandardOutput.ReadToEnd();
        }
    }
}
