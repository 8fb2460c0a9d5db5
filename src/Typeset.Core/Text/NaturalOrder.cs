namespace Typeset.Core.Text;

/// <summary>zsh's (n) and (-) orders: where two texts first differ inside a number, the numbers decide.</summary>
internal static class NaturalOrder
{
    public static int Compare(string a, string b, bool signed)
    {
        var offset = 0;
        while (offset < a.Length && offset < b.Length && a[offset] == b[offset])
        {
            offset++;
        }

        var byNumber = CompareNumbersAround(a, b, offset, signed);
        return byNumber != 0 ? byNumber : Characters.Order.Compare(a, b);
    }

    private static int CompareNumbersAround(string a, string b, int offset, bool signed)
    {
        if (!IsDigitAt(a, offset) && !IsDigitAt(b, offset))
        {
            return 0;
        }

        while (offset > 0 && IsDigitAt(a, offset - 1))
        {
            offset--;
        }

        if (!IsDigitAt(a, offset) || !IsDigitAt(b, offset))
        {
            return 0;
        }

        var (left, right) = (SignificantDigits(a, offset), SignificantDigits(b, offset));
        var order = left.Length != right.Length ? left.Length - right.Length : string.CompareOrdinal(left, right);
        return signed && offset > 0 && a[offset - 1] == '-' ? -order : order;
    }

    private static string SignificantDigits(string text, int start)
    {
        while (start < text.Length && text[start] == '0')
        {
            start++;
        }

        var end = start;
        while (IsDigitAt(text, end))
        {
            end++;
        }

        return text.Substring(start, end - start);
    }

    private static bool IsDigitAt(string text, int offset) => offset < text.Length && Characters.IsDigit(text[offset]);
}
