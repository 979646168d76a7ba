using CatSniffer.Protocol.Definitions;

namespace CatSniffer.Protocol;

/// <summary>One parameter of a frame, with its meaning.</summary>
public sealed class Field
{
    internal Field(Part part, FieldType type, string code, object? value, string text)
    {
        Part = part;
        Type = type;
        Code = code;
        Value = value;
        Text = text;
    }

    /// <summary>The name for scripts, such as <c>frequency</c>.</summary>
    public string Name => Part.Name;

    /// <summary>The name for people.</summary>
    public string Label => Type.Label is { } label ? label + Part.LabelSuffix : Part.SpacedName;

    /// <summary>Where the field starts in the frame's bytes.</summary>
    public int Offset { get; internal init; }

    /// <summary>How many bytes it covers.</summary>
    public int Length { get; internal init; }

    /// <summary>The field as it stands on the wire.</summary>
    public string Code { get; }

    /// <summary>A <see cref="decimal"/> in the base unit (Hz for frequencies), a <see cref="string"/>, or null if unreadable.</summary>
    public object? Value { get; }

    /// <summary>The meaning for people, such as <c>14.250 000 MHz</c>.</summary>
    public string Text { get; }

    /// <summary>What sort of field this is.</summary>
    public FieldTraits Traits => Type.Traits | (Part.IsSelector ? FieldTraits.Selector : FieldTraits.None);

    /// <summary>The radio state that it stands for (see <see cref="States"/>), if any.</summary>
    public string? State => Type.State;

    internal Part Part { get; }

    internal FieldType Type { get; }

    internal StateValue? StateValue { get; set; }

    /// <summary>Whether the field has any of these traits.</summary>
    public bool Is(FieldTraits traits) => (Traits & traits) != 0;
}

/// <summary>What sort of field a <see cref="Field"/> is.</summary>
[Flags]
public enum FieldTraits
{
    /// <summary>An ordinary value.</summary>
    None = 0,

    /// <summary>Says which receiver, menu or channel is meant.</summary>
    Selector = 1,

    /// <summary>Fixed or unused.</summary>
    Padding = 2,

    /// <summary>A meter or clock, which changes by itself.</summary>
    Moves = 4,

    /// <summary>May read back differently from what was set.</summary>
    Inexact = 8,

    /// <summary>Keyer text, a serial number or the like.</summary>
    Private = 16,

    /// <summary>Says which device on a bus sends or is meant.</summary>
    Address = 32,
}
