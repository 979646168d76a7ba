using CatSniffer.Analysis.Rows;

namespace CatSniffer.Captures.Exports;

/// <summary>Writes rows to a stream that it does not own.</summary>
public interface IRowWriter
{
    void Write(Row row);

    void Flush();
}
