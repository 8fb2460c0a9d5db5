using System.Text;
using Typeset.Core.Platform;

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
    public static InputLine Read(Input? input, int delimiter, bool isRaw, int limit = int.MaxValue)
    {
        InputLine line = new();
        StringBuilder text = new();
        int unit = 0;
        int count = 0;
        while (count < limit)
        {
            unit = input?.Read() ?? -1;
            if (unit < 0 || unit == delimiter)
            {
                break;
            }

            if (unit == '\\' && !isRaw)
            {
                unit = input!.Read();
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
    }

    public bool IsEscaped(int offset) => escaped?.Contains(offset) == true;
}
