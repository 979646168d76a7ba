using System.Text;

namespace CatSniffer.Cli;

/// <summary>Shows on a terminal how far long work has come. Short work, and a redirected standard error, show nothing.</summary>
internal sealed class ProgressBar : IDisposable
{
    private const int Width = 30;

    private readonly Timer? timer;
    private readonly Lock gate = new();
    private int drawn;
    private bool isEnded;

    /// <param name="printsRows">Rows on the same terminal are progress enough, and would tear the bar.</param>
    public ProgressBar(string label, Func<double> fraction, bool printsRows = false)
    {
        if (Console.IsErrorRedirected || (printsRows && !Console.IsOutputRedirected))
            return;
        timer = new(_ => Draw(label, Math.Clamp(fraction(), 0, 1)), null, dueTime: 500, period: 200);
    }

    public void Dispose()
    {
        timer?.Dispose();
        lock (gate)
        {
            if (drawn > 0 && !isEnded)
                Write(new(' ', drawn));
            isEnded = true;
        }
    }

    private static void Write(string line) => StandardStreams.WriteError(Encoding.UTF8.GetBytes($"{line}\r"));

    private void Draw(string label, double fraction)
    {
        var line = $"{label} [{new string('#', (int)(fraction * Width)),-Width}] {fraction * 100,3:0}%";
        lock (gate)
        {
            if (isEnded)
                return;
            drawn = line.Length;
            Write(line);
        }
    }
}
