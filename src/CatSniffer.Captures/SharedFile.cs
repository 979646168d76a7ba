namespace CatSniffer.Captures;

/// <summary>Opens files that other processes may be using.</summary>
public static class SharedFile
{
    /// <summary>A file that only this user can read, and that goes when it is closed.</summary>
    public static FileStream CreateTemporary()
    {
        var path = Path.GetTempFileName();
        if (OperatingSystem.IsWindows())
            return new(path, FileMode.Open, FileAccess.ReadWrite, FileShare.None, 0, FileOptions.DeleteOnClose);
        var file = new FileStream(path, FileMode.Open, FileAccess.ReadWrite, FileShare.None, 0);
        File.Delete(path);
        return file;
    }

    internal static FileStream OpenToRead(string path)
    {
        // Another reader has the file to itself for a moment while it checks for a writer or folds the log.
        const int Attempts = 40;
        for (var attempt = 1; ; attempt++)
        {
            try
            {
                return new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete, 0);
            }
            catch (IOException) when (attempt < Attempts && File.Exists(path))
            {
                Thread.Sleep(50);
            }
        }
    }

    internal static bool IsInUse(string path)
    {
        try
        {
            File.OpenHandle(path, FileMode.Open, FileAccess.Read, FileShare.None).Dispose();
            return false;
        }
        catch (IOException)
        {
            return File.Exists(path);
        }
    }
}
