namespace CatSniffer.Protocol;

/// <summary>A dialect does not exist, or its file has a mistake. The message names the file, the line and the cause.</summary>
public sealed class DialectException : Exception
{
    internal DialectException(string message)
        : base(message) { }
}
