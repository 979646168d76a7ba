using CatSniffer.Protocol.Decoding;
using CatSniffer.Protocol.Definitions;

namespace CatSniffer.Protocol.Framing;

/// <summary>How a family of radios wraps commands into frames.</summary>
internal abstract class Family
{
    public abstract string Name { get; }

    public abstract Framer CreateFramer(CandidateDecoder decoder);

    public abstract Frame Decode(Dialect dialect, Side from, byte[] bytes);

    public virtual byte[] Acknowledge(Frame set) => [];

    public abstract byte[] Encode(CommandDefinition command, string parameters);
}
