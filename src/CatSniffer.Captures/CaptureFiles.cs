using CatSniffer.Analysis;
using CatSniffer.Captures.Sessions;
using CatSniffer.Captures.Traces;

namespace CatSniffer.Captures;

/// <summary>Opens a capture, whose format is recognised by its content.</summary>
public static class CaptureFiles
{
    /// <param name="name">A path, <c>-</c> for standard input, or <c>last</c> for the newest session.</param>
    public static Capture Open(string name)
    {
        if (name == "-") return Recognise(CaptureSource.Copy("standard input", Console.OpenStandardInput()));
        var path = name == "last" ? SessionFolder.Newest() : name;
        var isRecording = SessionRecovery.FoldUnlessRecording(path);
        return Recognise(CaptureSource.Open(path), isRecording);
    }

    private static Capture Recognise(CaptureSource source, bool isRecording = false)
    {
        try
        {
            if (source.Length == 0) throw new UserException($"{source.Name} is empty. Check that it was saved or copied whole.");
            return SessionScan.Recognises(source) ? new SessionCapture(source, isRecording) : new TraceCapture(source);
        }
        catch
        {
            source.Dispose();
            throw;
        }
    }
}
