using CatSniffer.Protocol.Definitions;

namespace CatSniffer.Protocol.Decoding;

/// <summary>Explains parameters of the wrong length, and says which of their fields can still be trusted.</summary>
internal static class LengthFault
{
    public static (List<Finding> Findings, List<Field> Readable) Explain(Parameters parameters, FormMatch match)
    {
        List<Finding> findings = [new(FrameFindings.Length, Severity.Error, Length(parameters, match))];
        if ((MissingSign(parameters, match) ?? StrayCharacters(parameters, match)) is { } cause)
        {
            var (name, count) = (parameters.Command.Name, Quantity.Count(Math.Abs(match.Excess), "character"));
            findings =
            [
                new(FrameFindings.Character, Severity.Error, cause),
                new(FrameFindings.Length, Severity.Error, $"That makes {name} {count} too {(match.Excess < 0 ? "short" : "long")}"),
            ];
        }

        // A surplus character may have slipped into the last field that still looks sound, or after it.
        var readable = match.Fields[..match.SoundFields];
        if (match.Excess > 0 && readable is [.., { } last] && !last.Is(FieldTraits.Selector | FieldTraits.Padding))
            readable.Remove(last);
        return (findings, readable);
    }

    private static string? MissingSign(Parameters parameters, FormMatch match)
    {
        if (match.Excess != -1)
            return null;
        for (var at = 0; at <= parameters.Text.Length; at++)
        {
            var mended = new FormMatch(parameters with { Text = parameters.Text.Insert(at, "+") }, match.Form);
            if (
                mended.IsClean
                && mended.Fields.Find(field => field.Offset == parameters.Start + at) is { Type.Sign: SignRule.Required } signed
            )
            {
                return $"{parameters.Command.Name} lacks the sign (+ or -) before its {signed.Label} (character {signed.Offset + 1})";
            }
        }
        return null;
    }

    private static string? StrayCharacters(Parameters parameters, FormMatch match)
    {
        if (match.Excess <= 0 || parameters.Text.Count(IsStray) != match.Excess)
            return null;
        var first = parameters.Text.First(IsStray);
        if (!new FormMatch(parameters with { Text = string.Concat(parameters.Text.Where(c => !IsStray(c))) }, match.Form).IsClean)
            return null;
        return $"{parameters.Command.Name} has {FieldReader.Describe(first)} at character {parameters.Start + parameters.Text.IndexOf(first) + 1}: "
            + "nothing may stand between or after the parameters";

        static bool IsStray(char character) => !char.IsAsciiLetterOrDigit(character) && character is not ('+' or '-');
    }

    private static string Length(Parameters parameters, FormMatch match)
    {
        var (dialect, command, text, _) = parameters;
        var (least, most, got, noun, place) = (match.MinLength, match.MaxLength, text.Length, "character", "");

        if (dialect.Family.IsBinary)
        {
            (least, most, got, noun) = (least / 2, most / 2, got / 2, "data byte");
        }
        // With a single value, count its digits and leave the selectors out.
        else if (
            match.Last is ({ } part, { } type, var at)
            && at <= text.Length
            && match.SoundFields >= match.Form.Parts.Length - 1
            && match.Form.Parts.All(other => other == part || other.IsSelector || other.Type?.Traits.HasFlag(FieldTraits.Padding) == true)
        )
        {
            var sign = type.Sign == SignRule.Required && text.AsSpan(at) is ['+' or '-', ..] ? 1 : 0;
            (least, most, got) = (type.MinWidth - sign, type.MaxWidth - sign, text.Length - at - sign);
            if (type.Kind == FieldKind.Number && (type.Sign == SignRule.None || sign == 1))
                noun = "digit";
            place =
                sign == 1 ? " after the sign"
                : at > 0 ? $" for {type.Label ?? part.SpacedName}"
                : "";
        }
        var needs =
            most == 0 ? "takes no parameters"
            : least == most ? $"needs {Quantity.Count(most, noun)}{place}"
            : $"needs {least} to {most} {noun}s{place}";
        var hint = command.Hints.TryGetValue($"{text.Length}", out var remark) ? ": " + remark : "";
        return $"{command.Name} {needs} on the {dialect.Radio}, got {got}{hint}";
    }
}
