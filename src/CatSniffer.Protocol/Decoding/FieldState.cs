using CatSniffer.Protocol.Definitions;

namespace CatSniffer.Protocol.Decoding;

/// <summary>Says which radio state a frame's fields stand for.</summary>
internal static class FieldState
{
    private static readonly object On = true,
        Off = false;

    public static IReadOnlyList<StateValue> Of(Form form, List<Field> fields)
    {
        List<StateValue>? state = null;
        foreach (var field in fields)
        {
            if (field.Type.State is null || (field.StateValue ??= StateOf(field)) is not { } value)
                continue;
            if (state is null)
                (state = new(form.Sets.Length + fields.Count)).AddRange(form.Sets);
            state.Add(
                form.HasSelector && Selection(field.Part, fields) is { Length: > 0 } selection
                    ? value with
                    {
                        Name = value.Name + selection,
                    }
                    : value
            );
        }
        return state ?? (IReadOnlyList<StateValue>)form.Sets;
    }

    public static object? ValueOf(FieldType type, string code, object? value) =>
        type.On is null ? value
        : type.On.Contains(code, type.NumberOf(code)) ? On
        : Off;

    /// <summary>What sets the sub receiver's state apart from the main one's: its selectors, unless they are zero.</summary>
    public static string Selection(Part part, IReadOnlyList<Field> fields)
    {
        var selection = "";
        foreach (var field in fields)
        {
            if (
                field.Part.IsSelector
                && field.Name != part.Name
                && field.Name != part.Type?.By
                && field.Code.AsSpan().ContainsAnyExcept('0')
            )
            {
                selection += "/" + field.Code.ToUpperInvariant();
            }
        }
        return selection;
    }

    private static StateValue? StateOf(Field field) =>
        ValueOf(field.Type, field.Code, field.Value) is { } value
            ? new(field.Type.State!, value, field.Text, field.Type.Unit == "Hz" ? null : Fraction(field))
            : null;

    private static double? Fraction(Field field) =>
        field.Type.Range?.Spans is [var (low, _), ..] and [.., var (_, high)] && high > low && field.Type.NumberOf(field.Code) is { } number
            ? Math.Clamp((double)(number - low) / (double)(high - low), 0, 1)
            : null;
}
