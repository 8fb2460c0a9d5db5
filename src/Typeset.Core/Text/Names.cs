namespace Typeset.Core.Text;

/// <summary>The characters of parameter names.</summary>
internal static class Names
{
    public static bool IsIdentifier(string text)
    {
        foreach (var c in text)
        {
            if (!IsPart(c))
            {
                return false;
            }
        }

        return text.Length > 0 && !Characters.IsDigit(text[0]);
    }

    public static bool IsStart(char c) =>
        c is (>= 'a' and <= 'z') or (>= 'A' and <= 'Z') or '_' || (c >= 0x80 && Characters.IsAlphanumeric(c));

    public static bool IsPart(char c) => IsStart(c) || Characters.IsDigit(c);
}
