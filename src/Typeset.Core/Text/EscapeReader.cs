using System.Text;

namespace Typeset.Core.Text;

/// <summary>Decodes the escapes of one text under one set of rules.</summary>
internal sealed class EscapeReader(string text, EscapeRules rules)
{
    private readonly StringBuilder result = new(text.Length);
    private int offset;
    private bool isControl;
    private bool isMeta;

    public string ReadAll(out bool stopped)
    {
        stopped = false;
        while (offset < text.Length && !stopped)
        {
            var c = text[offset++];
            var isLast = offset == text.Length;
            if (c == '\\' && !isLast)
            {
                stopped = text[offset] == 'c' && Has(EscapeRules.Stop);
                ReadEscape(text[offset++], stopped);
            }
            else if (c == '^' && Has(EscapeRules.Caret) && !isControl && !isLast)
            {
                isControl = true;
            }
            else
            {
                AppendCharacter(c);
            }
        }

        var decoded = Utf8Text.Normalize(result.ToString());
        return Has(EscapeRules.CString) && decoded.IndexOf('\0') is >= 0 and var end
            ? decoded.Substring(0, end)
            : decoded;
    }

    private void ReadEscape(char letter, bool stopped)
    {
        if (stopped || TryNamed(letter) || TryOctal(letter) || TryHexadecimal(letter) || TryKey(letter))
        {
            return;
        }

        if (!Has(EscapeRules.Keys) && letter != '\\' && !(Has(EscapeRules.Quotes) && letter is '\'' or '"' or '?'))
        {
            result.Append('\\');
        }

        AppendCharacter(letter);
    }

    private bool TryNamed(char letter)
    {
        var index = "abtnvfr".IndexOf(letter);
        if (index < 0 && !(letter == 'e' && Has(EscapeRules.Numbers)) && !(letter == 'E' && Has(EscapeRules.CapitalE)))
        {
            return false;
        }

        AppendByte(index < 0 ? '\e' : '\a' + index);
        return true;
    }

    private bool TryOctal(char letter)
    {
        if (letter == '0' && Has(EscapeRules.ZeroOctal))
        {
            AppendByte(Has(EscapeRules.LooseNumbers) && Take('x') ? ReadByte(16, 2) : ReadByte(8, 3));
            return true;
        }

        if (letter is >= '0' and <= '7' && Has(EscapeRules.BareOctal))
        {
            offset--;
            AppendByte(ReadByte(8, 3));
            return true;
        }

        if (letter is >= '1' and <= '7' && Has(EscapeRules.LooseNumbers))
        {
            result.Append('\\').Append(letter);
            return true;
        }

        return false;
    }

    private bool TryHexadecimal(char letter)
    {
        if (letter == 'x' && Has(EscapeRules.CString) && Take('{'))
        {
            AppendByte((int)ReadDigits(16, text.Length));
            Take('}');
            return true;
        }

        if (letter is not ('x' or 'u' or 'U')
            || !Has(EscapeRules.Numbers)
            || (!Has(EscapeRules.LooseNumbers) && NextDigit() >= 16))
        {
            return false;
        }

        if (letter == 'x')
        {
            AppendByte(ReadByte(16, 2));
        }
        else
        {
            AppendCodePoint(ReadDigits(16, letter == 'u' ? 4 : 8));
        }

        return true;
    }

    private bool TryKey(char letter)
    {
        if (letter is 'C' or 'M' && Has(EscapeRules.Keys))
        {
            Take('-');
            isControl |= letter == 'C';
            isMeta |= letter == 'M';
            return true;
        }

        if (letter == 'c' && Has(EscapeRules.CString) && offset < text.Length)
        {
            isControl = true;
            var key = text[offset++];
            AppendCharacter(key);
            if (key == '\\')
            {
                Take('\\');
            }

            return true;
        }

        return false;
    }

    private int ReadByte(int radix, int width)
    {
        var limit = offset + width;
        var sign = 1;
        if (Has(EscapeRules.LooseNumbers))
        {
            while (offset < limit && offset < text.Length && text[offset] is ' ' or '\t' or '\n')
            {
                offset++;
            }

            if (offset < limit && !Take('+') && Take('-'))
            {
                sign = -1;
            }
        }

        return sign * (int)ReadDigits(radix, limit - offset);
    }

    private long ReadDigits(int radix, int width)
    {
        long value = 0;
        for (; width > 0 && NextDigit() < radix; width--, offset++)
        {
            value = (value * radix) + NextDigit();
        }

        return value;
    }

    private int NextDigit() => offset < text.Length ? NumberText.DigitValue(text[offset]) : int.MaxValue;

    private void AppendCodePoint(long codePoint)
    {
        if (codePoint is (< 0xD800 or > 0xDFFF) and <= int.MaxValue)
        {
            result.Append(Characters.FromCodePoint((int)codePoint));
        }
        else if (Has(EscapeRules.LooseNumbers))
        {
            throw new TypesetException(ErrorKind.InvalidArgument, "character not in range");
        }
        else if (codePoint <= int.MaxValue)
        {
            result.Append(Characters.ToHeldBytes((int)codePoint));
        }
    }

    private void AppendCharacter(char c)
    {
        if (c < 0x80)
        {
            AppendByte(c);
        }
        else
        {
            result.Append(c);
        }
    }

    private void AppendByte(int value)
    {
        if (isControl)
        {
            value = value == '?' ? 0x7F : value & 0x9F;
        }

        result.Append(Utf8Text.FromByte(isMeta ? value | 0x80 : value));
        isControl = isMeta = false;
    }

    private bool Take(char expected)
    {
        var isNext = offset < text.Length && text[offset] == expected;
        offset += isNext ? 1 : 0;
        return isNext;
    }

    private bool Has(EscapeRules rule) => (rules & rule) != 0;
}
