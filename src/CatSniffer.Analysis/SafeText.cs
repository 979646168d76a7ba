using System.Globalization;

namespace CatSniffer.Analysis;

/// <summary>Keeps text from files and devices from acting on a terminal.</summary>
public static class SafeText
{
    public static string Of(string text) =>
        text.Any(IsActive) ? string.Concat(text.Select(character => IsActive(character) ? $"\\x{(int)character:X2}" : character.ToString())) : text;

    private static bool IsActive(char character) =>
        char.GetUnicodeCategory(character) is UnicodeCategory.Control or UnicodeCategory.Format
            or UnicodeCategory.LineSeparator or UnicodeCategory.ParagraphSeparator;
}
