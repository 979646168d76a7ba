using CatSniffer.Protocol;

namespace CatSniffer.Analysis.Rows;

/// <summary>What the traffic so far says about the radio. Null is "not seen yet".</summary>
public sealed record RadioState
{
    public static RadioState Unknown { get; } = new();

    public StateValue? VfoA { get; private init; }

    public StateValue? VfoB { get; private init; }

    public StateValue? Mode { get; private init; }

    public StateValue? Power { get; private init; }

    public StateValue? SMeter { get; private init; }

    public StateValue? Model { get; private init; }

    public bool? IsOnVfoB { get; private init; }

    public bool? IsSplit { get; private init; }

    public bool? IsTransmitting { get; private init; }

    public bool? IsOn { get; private init; }

    /// <summary>Whether the program keyed the transmission that is under way.</summary>
    public bool IsKeyedByCat { get; private init; }

    public StateValue? Frequency => IsOnVfoB == true ? VfoB : VfoA;

    // The last set, and the state before it, for when the radio refuses it.
    private (Row Set, RadioState Before)? Undo { get; init; }

    public RadioState After(Row row)
    {
        if (row.Kind == FrameKind.Error) return Undo is var (set, before) && set == row.Request ? before : this;
        if (row.Frame is not { State.Count: > 0 } frame || row.Kind == FrameKind.Echo || (row.IsUndelivered && frame.From == Side.App)) return this;

        var next = this;
        for (var i = 0; i < frame.State.Count; i++)
        {
            if (frame.State[i] is { Name: States.OnVfoB, Value: bool isOnB } && next.IsOnVfoB != isOnB) next = next with { IsOnVfoB = isOnB };
        }
        for (var i = 0; i < frame.State.Count; i++) next = next.With(frame.State[i], frame.From);
        return frame.From == Side.App && !ReferenceEquals(next, this) ? next with { Undo = (row, this with { Undo = null }) } : next;
    }

    private RadioState With(StateValue state, Side from) => (state.Name == States.Frequency ? IsOnVfoB == true ? States.VfoB : States.VfoA : state.Name) switch
    {
        States.VfoA when state != VfoA => this with { VfoA = state },
        States.VfoB when state != VfoB => this with { VfoB = state },
        States.Mode when state != Mode => this with { Mode = state },
        States.Power when state != Power => this with { Power = state },
        States.SMeter when state != SMeter => this with { SMeter = state },
        States.Model when state != Model => this with { Model = state },
        States.Split when state.Value is bool isOn && isOn != IsSplit => this with { IsSplit = isOn },
        States.PowerOn when state.Value is bool isOn && isOn != IsOn => this with { IsOn = isOn },
        States.Transmit when state.Value is bool isOn && (isOn != IsTransmitting || from == Side.App) =>
            this with { IsTransmitting = isOn, IsKeyedByCat = isOn && from == Side.App },
        _ => this,
    };
}
