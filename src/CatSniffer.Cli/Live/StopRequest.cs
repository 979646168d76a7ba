namespace CatSniffer.Cli.Live;

/// <summary>Ends a live command in good order, on a signal or when asked.</summary>
internal sealed class StopRequest : IDisposable
{
    private readonly CancellationTokenSource source = new();
    private readonly Signals signals;

    public StopRequest() => signals = Signals.OnStop(Stop, thenContinue: true);

    public CancellationToken Token => source.Token;

    public void Stop() => source.Cancel();

    public void Dispose()
    {
        signals.Dispose();
        source.Dispose();
    }
}
