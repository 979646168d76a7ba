using CatSniffer.Protocol;

namespace CatSniffer.Tests.Support;

internal static class MockRadio
{
    /// <summary>Puts the simulated radio on a wire. Where <paramref name="instead"/> gives a reply, that one is sent.</summary>
    public static Wire On(Wire wire, string dialect, Func<string, string?>? instead = null)
    {
        var (radio, reader) = (new SimulatedRadio(Samples.Dialect(dialect)), new FrameReader(Samples.Dialect(dialect)));
        wire.Responder = heard =>
        {
            List<Frame> frames = [];
            reader.Read(Side.App, Wire.Bytes(heard), frames);
            return string.Concat(frames.Select(frame => instead?.Invoke(frame.Raw) ?? Wire.Text(radio.Respond(frame))));
        };
        return wire;
    }
}
