using System.Globalization;

namespace Typeset.Core.Text.Patterns;

/// <summary>The flags, such as (#i), that are in force at a point of a pattern.</summary>
internal readonly record struct PatternFlags(char Case, bool CapturesGroups, bool CapturesWhole, int Errors)
{
    private const int MostErrors = 254;

    /// <summary>These flags as changed by the letters of <c>(#letters)</c>; null if they are not valid.</summary>
    public PatternFlags? With(string letters)
    {
        PatternFlags? flags = this;
        for (var offset = 0; offset < letters.Length && letters[offset] != 'q' && flags is { } current;)
        {
            var letter = letters[offset++];
            var digits = letter == 'a'
                ? new string([.. letters.Skip(offset).TakeWhile(c => Characters.IsDigit(c))])
                : "";
            offset += digits.Length;
            flags = letter switch
            {
                'i' or 'l' or 'I' => current with { Case = letter },
                'b' or 'B' => current with { CapturesGroups = letter == 'b' },
                'm' or 'M' => current with { CapturesWhole = letter == 'm' },
                'u' or 'U' => current,
                'a' when int.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out var errors)
                    && errors <= MostErrors =>
                    current with { Errors = errors },
                _ => null,
            };
        }

        return flags;
    }

    public LiteralNode Literal(int codePoint) => Case switch
    {
        'i' => new LiteralNode(
            codePoint,
            Characters.ToUpper(codePoint) is var upper && upper != codePoint ? upper : Characters.ToLower(codePoint)),
        'l' => new LiteralNode(codePoint, Characters.ToUpper(codePoint)),
        _ => new LiteralNode(codePoint, codePoint),
    };
}
