using LiteDB;
using LiteDB.Engine;

namespace CatSniffer.Captures.Sessions;

/// <summary>
/// Writes blocks into a LiteDB file. It opens the files itself, because LiteDB neither locks out a second
/// writer nor syncs its commits. Never give it a file that is not a session: LiteDB would overwrite it.
/// </summary>
internal sealed class SessionStore : IDisposable
{
    private readonly FileStream data;
    private readonly FileStream log;
    private LiteDatabase? database;

    public SessionStore(string path, FileMode mode, FileShare share)
    {
        data = new(path, mode, FileAccess.ReadWrite, share, 0);
        try
        {
            log = new LogStream(LogPath(path), mode == FileMode.Open ? FileMode.OpenOrCreate : FileMode.Create, data);
        }
        catch
        {
            data.Dispose();
            throw;
        }
    }

    /// <summary>Where LiteDB keeps the newest commits.</summary>
    public static string LogPath(string path) =>
        Path.Combine(Path.GetDirectoryName(path) ?? "", $"{Path.GetFileNameWithoutExtension(path)}-log{Path.GetExtension(path)}");

    /// <summary>One commit. It survives a killed process, but not yet a power cut.</summary>
    public void Write(IEnumerable<Block> blocks) =>
        Use(open =>
            open.GetCollection("blocks", BsonAutoId.Int32)
                .Upsert(blocks.Select(block => new BsonDocument { ["_id"] = block.Number, ["data"] = block.ToBytes() }))
        );

    /// <summary>Moves the log into the main file, and both onto the disk.</summary>
    public void Sync() =>
        Use(open =>
        {
            log.Flush(flushToDisk: true);
            open.Checkpoint();
        });

    public void Dispose()
    {
        CloseDatabase();
        var isFolded = log.Length == 0;
        log.Dispose();
        if (isFolded)
            File.Delete(log.Name);
        data.Dispose();
    }

    // After a failed write LiteDB refuses all further work, so the next attempt starts it afresh.
    private void Use(Action<LiteDatabase> work)
    {
        try
        {
            database ??= new(
                new LiteEngine(
                    new EngineSettings
                    {
                        DataStream = data,
                        LogStream = log,
                        Collation = Collation.Binary,
                    }
                )
            )
            {
                CheckpointSize = 0,
                UserVersion = Block.FormatVersion,
            };
            work(database);
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            CloseDatabase();
            throw new IOException(error.Message, error);
        }
    }

    private void CloseDatabase()
    {
        database?.Dispose();
        database = null;
    }

    /// <summary>Syncs the main file before a checkpoint empties the log.</summary>
    private sealed class LogStream(string path, FileMode mode, FileStream data)
        : FileStream(path, mode, FileAccess.ReadWrite, FileShare.Read, 0)
    {
        public override void SetLength(long value)
        {
            if (value == 0)
                data.Flush(flushToDisk: true);
            base.SetLength(value);
        }
    }
}
