using System.Text;
using Typeset.Core.Execution;
using Typeset.Core.Text;

namespace Typeset.Core.Builtins.Modules.Zutil;

/// <summary>The format of <c>zformat -f</c>, with its widths and its <c>%(c.yes.no)</c> choices.</summary>
/// <param name="specs">Each is a character, a colon and the text for it.</param>
internal sealed class FormatTemplate(Shell shell, string format, List<string> specs)
{
    private readonly StringBuilder result = new();
    private int at;
    private int depth;

    /// <summary>-F: a choice goes by the length of a text, and not by its value as a number.</summary>
    public bool TestsLength { get; init; }

    /// <summary>Null if a choice is not closed.</summary>
    public string? Fill() => CopyUpTo(end: null, isShown: true) ? result.ToString() : null;

    private bool CopyUpTo(char? end, bool isShown)
    {
        while (at < format.Length && format[at] != end)
        {
            if (format[at] != '%')
            {
                Append(format[at++].ToString(), isShown);
            }
            else if (!CopyEscape(isShown))
            {
                return false;
            }
        }

        return end is null || Take(end.Value);
    }

    private bool CopyEscape(bool isShown)
    {
        shell.Process.Checkpoint();
        int start = at++;
        bool isNegative = Take('-');
        int? number = TakeNumber();
        if (Take('('))
        {
            isNegative |= Take('-');
            return CopyChoice(TakeNumber() ?? number ?? 0, isNegative, isShown);
        }

        int? longest = Take('.') ? TakeNumber() : null;
        string? text = at < format.Length ? TextFor(format[at++]) : null;
        Append(text is null
            ? format.Substring(start, at - start)
            : Fit(text, number ?? 0, longest, isNegative), isShown);
        return true;
    }

    private bool CopyChoice(int number, bool isNegative, bool isShown)
    {
        if (at + 2 > format.Length)
        {
            return false;
        }

        Limits.Nesting.Check(++depth);
        Limits.EnsureStack();
        string text = TextFor(format[at++]) ?? "";
        char delimiter = format[at++];
        bool holds = TestsLength
            ? (Characters.Count(text) > number) != isNegative
            : (text == "" ? 0 : shell.Calculator.Evaluate(text).Integer) == (isNegative ? -number : number);
        bool isClosed = CopyUpTo(delimiter, isShown && holds) && CopyUpTo(')', isShown && !holds);
        depth--;
        return isClosed;
    }

    private static string Fit(string text, int width, int? longest, bool padsLeft)
    {
        Limits.Width.Check(width);
        text = longest < Characters.Count(text) ? Characters.Slice(text, 0, longest.Value) : text;
        string padding = new(' ', Math.Max(0, width - Characters.Count(text)));
        return padsLeft ? padding + text : text + padding;
    }

    private string? TextFor(char letter) =>
        specs.FindLast(spec => spec[0] == letter)?.Substring("c:".Length)
            ?? (letter is '%' or ')' ? letter.ToString() : null);

    private void Append(string text, bool isShown)
    {
        if (isShown)
        {
            Limits.ValueLength.Check((long)result.Length + text.Length);
            result.Append(text);
        }
    }

    private bool Take(char mark)
    {
        bool isNext = at < format.Length && format[at] == mark;
        at += isNext ? 1 : 0;
        return isNext;
    }

    private int? TakeNumber()
    {
        long? number = null;
        while (at < format.Length && Characters.IsDigit(format[at]))
        {
            number = Math.Min(int.MaxValue, ((number ?? 0) * 10) + (format[at++] - '0'));
        }

        return (int?)number;
    }
}
