using System.Text;
using Typeset.Core.Platform.Channels;
using Typeset.Core.Text;

namespace Typeset.Core.Builtins.Reading;

/// <summary>One line of input, which knows which of its characters a backslash protected.</summary>
internal sealed class InputLine
{
    public const int NoDelimiter = -1;

    private HashSet<int>? escaped;

    public string Text { get; private set; } = "";

    /// <summary>False if the input ended first.</summary>
    public bool IsComplete { get; private set; }

    /// <summary>Reads up to the delimiter, or until there are <paramref name="limit"/> characters.</summary>
    public static InputLine Read(Input input, int delimiter, bool isRaw, int limit = int.MaxValue)
    {
        // A delimiter of several bytes is known by its last, and then by the text.
        int lastByte = delimiter < 0x80 ? delimiter : Utf8Text.Encode($"{(char)delimiter}").Last();
        string ahead = limit > 0 ? input.Read(lastByte, limit) : "";
        if (delimiter < 0x80 && ahead is [.., var last] && last == delimiter && (isRaw || !ahead.Contains('\\')))
        {
            return new() { Text = ahead.Substring(0, ahead.Length - 1), IsComplete = true };
        }

        InputLine line = new();
        StringBuilder text = new();
        (int offset, int unit, int count) = (0, 0, 0);
        while (count < limit && (unit = Next()) >= 0 && unit != delimiter)
        {
            if (unit == '\\' && !isRaw)
            {
                unit = Next();
                if (unit is < 0 or '\n')
                {
                    continue;
                }

                line.escaped ??= [];
                line.escaped.Add(text.Length);
            }

            Limits.ValueLength.Check(text.Length + 1);
            text.Append((char)unit);
            count += char.IsHighSurrogate((char)unit) ? 0 : 1;
        }

        line.Text = text.ToString();
        line.IsComplete = unit >= 0;
        return line;

        int Next()
        {
            (ahead, offset) = offset < ahead.Length ? (ahead, offset) : (input.Read(lastByte, limit - count), 0);
            return offset < ahead.Length ? ahead[offset++] : -1;
        }
    }

    public bool IsEscaped(int offset) => escaped?.Contains(offset) == true;
}
