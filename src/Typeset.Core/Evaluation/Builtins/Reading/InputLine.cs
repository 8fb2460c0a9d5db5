using System.Text;
using Typeset.Core.Platform;

namespace Typeset.Core.Evaluation.Builtins.Reading;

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
        for (int count = 0; count < limit && (unit = input?.Read() ?? -1) >= 0 && unit != delimiter;)
        {
            bool isEscaped = unit == '\\' && !isRaw;
            if (isEscaped && (unit = input!.Read()) is < 0 or '\n')
            {
                continue;
            }

            if (isEscaped)
            {
                (line.escaped ??= []).Add(text.Length);
            }

            Limits.ValueLength.Check(text.Length + 1);
            text.Append((char)unit);
            count += char.IsHighSurrogate((char)unit) ? 0 : 1;
        }

        (line.Text, line.IsComplete) = (text.ToString(), unit >= 0);
        return line;
    }

    public bool IsEscaped(int offset) => escaped?.Contains(offset) == true;
}
