using CatSniffer.Protocol;

namespace CatSniffer.Bridge.Endpoints;

/// <summary><c>sim:DIALECT</c></summary>
internal sealed class SimulatedEndpoint(Dialect dialect) : MemoryEndpoint($"sim:{dialect.Name}")
{
    private readonly SimulatedRadio radio = new(dialect);
    private readonly FrameReader reader = new(dialect);
    private readonly List<Frame> requests = [];

    public override bool Write(ReadOnlySpan<byte> bytes)
    {
        reader.Read(Side.App, bytes, requests);
        foreach (var request in requests) Say(radio.Respond(request));
        requests.Clear();
        return true;
    }
}
