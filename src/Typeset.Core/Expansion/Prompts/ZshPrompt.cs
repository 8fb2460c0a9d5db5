using System.Text;
using Typeset.Core.Arithmetic;
using Typeset.Core.Options;
using Typeset.Core.Text;

namespace Typeset.Core.Expansion.Prompts;

/// <summary>zsh's prompt expansion: reads the escapes, with their conditions and truncations.</summary>
internal sealed class ZshPrompt(Expander expander, PromptFacts facts, string text, string signs)
{
    private readonly PromptLine line = new();
    private int position;
    private int depth;

    // Above zero within %{ and %}.
    private int hidden;

    private PromptStyles Styles => field ??= new(expander.TextOf("TERM") ?? "");

    private bool AtEnd => position >= text.Length;

    /// <summary>As <c>${(%)x}</c> does: only the percent escapes, whatever the options say.</summary>
    public static string ExpandEscapes(Expander expander, string text) =>
        text.Contains('%') ? new ZshPrompt(expander, new PromptFacts(expander), text, "%").Expand() : text;

    /// <summary>As <c>print -P</c> does: under PROMPT_SUBST, PROMPT_PERCENT and PROMPT_BANG.</summary>
    public static string ExpandWhole(Expander expander, string text)
    {
        ShellOptions options = expander.Options;
        PromptFacts facts = new(expander);
        text = options[Option.PromptSubst] ? PromptSubstitution.Apply(expander, text) : text;
        string signs = (options[Option.PromptPercent] ? "%" : "") + (options[Option.PromptBang] ? "!" : "");
        return new ZshPrompt(expander, facts, text, signs).Expand();
    }

    private string Expand()
    {
        ReadGroup(end: null, isTaken: true);
        return line.ToString();
    }

    // A branch that is not taken is read too, to find where it ends.
    private void ReadGroup(char? end, bool isTaken)
    {
        Limits.Nesting.Check(++depth);
        Limits.EnsureStack();
        Action? truncate = null;
        while (!AtEnd && !(end is { } closer && Take(closer)))
        {
            expander.Checkpoint();
            if (!signs.Contains(text[position]))
            {
                Add(TakeWhile(c => c != end && !signs.Contains(c)), isTaken);
            }
            else if (Take() == '!')
            {
                Add(Take('!') ? "!" : facts.Text('!', 0), isTaken);
            }
            else if (ReadCount() is var count && Peek() is '<' or '>' or '[')
            {
                truncate?.Invoke();
                truncate = ReadTruncation(count);
            }
            else
            {
                ReadEscape(count ?? 0, isTaken);
            }
        }

        truncate?.Invoke();
        depth--;
    }

    private void ReadEscape(int count, bool isTaken)
    {
        char letter = Take();
        string? argument = letter is 'D' or 'F' or 'K' && Take('{') ? ReadUpTo('}') : null;
        if (letter == '(')
        {
            ReadCondition(ReadCount() ?? count, isTaken);
        }
        else if (!isTaken)
        {
            return;
        }
        else if (letter is '{' or '}')
        {
            hidden = Math.Max(0, hidden + (letter == '{' ? 1 : -1));
        }
        else if (PromptStyles.Letters.Contains(letter))
        {
            line.Add(Styles.Apply(letter, argument ?? NumberText.Integer(count)), isShown: false);
        }
        else
        {
            Add(argument is null ? facts.Text(letter, count) : facts.Time(argument), isTaken);
        }
    }

    private void ReadCondition(int number, bool isTaken)
    {
        char letter = Take();
        bool? holds = letter switch
        {
            _ when !isTaken => null,
            'l' => number < 0 ? facts.Columns - line.Column >= -number : line.Column >= number,
            _ => facts.Holds(letter, Math.Abs(number)),
        };
        ReadGroup(end: Take(), isTaken: holds == true);
        ReadGroup(end: ')', isTaken: holds == false);
    }

    /// <summary>What is to be done where the truncation ends.</summary>
    private Action? ReadTruncation(int? count)
    {
        bool isBracketed = Take('[');
        int width = (isBracketed ? ReadCount() : null) ?? count ?? 0;
        char side = isBracketed && Peek() == ']' ? '>' : Take();
        string marker = ReadUpTo(isBracketed ? ']' : side);
        width = width < 0 ? Math.Max(1, facts.Columns - line.Column + width) : width;
        int start = line.End;
        return width == 0 ? null : () => line.Truncate(start, width, marker, cutsStart: side == '<');
    }

    private int? ReadCount()
    {
        int sign = Take('-') ? -1 : 1;
        string digits = TakeWhile(c => Characters.IsDigit(c));
        if (digits == "")
        {
            return sign < 0 ? -1 : null;
        }

        return sign * NumberReader.ParseCapped(digits);
    }

    private string ReadUpTo(char end)
    {
        StringBuilder argument = new();
        while (!AtEnd && !Take(end))
        {
            position += Peek() == '\\' && position + 1 < text.Length ? 1 : 0;
            argument.Append(Take());
        }

        return argument.ToString();
    }

    private void Add(string shown, bool isTaken)
    {
        if (isTaken)
        {
            line.Add(shown, isShown: hidden == 0);
        }
    }

    private char Peek() => AtEnd ? '\0' : text[position];

    private char Take() => AtEnd ? '\0' : text[position++];

    private bool Take(char expected)
    {
        bool found = !AtEnd && text[position] == expected;
        position += found ? 1 : 0;
        return found;
    }

    private string TakeWhile(Func<char, bool> accepts)
    {
        int start = position;
        while (!AtEnd && accepts(text[position]))
        {
            position++;
        }

        return text.Substring(start, position - start);
    }
}
