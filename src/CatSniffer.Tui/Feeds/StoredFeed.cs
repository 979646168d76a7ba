using CatSniffer.Analysis;
using CatSniffer.Analysis.Rows;
using CatSniffer.Protocol;

namespace CatSniffer.Tui.Feeds;

/// <summary>The rows of a file, all at once or at a replay's pace.</summary>
public sealed class StoredFeed : RowFeed, IDisposable
{
    private readonly Func<Dialect?, CancellationToken, IEnumerable<Row>> read;
    private CancellationTokenSource stop = new();
    private Task reading = Task.CompletedTask;

    public StoredFeed(Dialect? dialect, Func<Dialect?, CancellationToken, IEnumerable<Row>> read)
    {
        this.read = read;
        DecodeAgain(dialect);
    }

    public override void DecodeAgain(Dialect? dialect)
    {
        Dispose();
        (Named, Store, stop, IsReading, Failure) = (dialect, new(), new(), true, null);
        reading = Task.Factory.StartNew(Read, TaskCreationOptions.LongRunning);
    }

    public void Dispose()
    {
        stop.Cancel();
        reading.GetAwaiter().GetResult();
        stop.Dispose();
    }

    private void Read()
    {
        try
        {
            foreach (var row in read(Named, stop.Token).TakeWhile(_ => !stop.IsCancellationRequested)) Store.Add(row);
        }
        catch (Exception error) when (error is UserException or IOException)
        {
            Failure = error.Message;
        }
        finally
        {
            IsReading = false;
        }
    }
}
