using Typeset.Core.Text;

namespace Typeset.Core.Syntax;

// Assignments, and the elements of an array's value.
internal sealed partial class Parser
{
    /// <summary>Null, having read nothing, if no assignment starts here.</summary>
    private Assignment? ReadAssignment(bool isOperand)
    {
        int start = position;
        int nameEnd = EndOfAssignedName();
        if (nameEnd == start)
        {
            return null;
        }

        int leftEnd = nameEnd;
        if (rules.HasKshForms && SeesAt(nameEnd, "["))
        {
            int close = FindClose(
                nameEnd, ']', skipsQuotes: rules.HasWordSubscripts, withinLine: !rules.HasWordSubscripts);
            if (close < 0)
            {
                return null;
            }

            leftEnd = close + 1;
        }

        if (SignAt(leftEnd) is not { } sign)
        {
            return null;
        }

        string name = text.Substring(start, nameEnd - start);
        bool hasSubscript = leftEnd > nameEnd;
        Word? left = hasSubscript && isOperand ? Within(start, leftEnd).ParseWord() : null;
        Subscript? subscript = hasSubscript && !isOperand ? Within(nameEnd + 1, leftEnd - 1).ParseSubscript() : null;
        position = leftEnd + sign.Length;
        List<ArrayElement>? elements = Peek() == '(' ? ReadElements() : null;
        Word value = elements is null ? ReadWord(WordEnd.Delimiter, splitsBrace: isOperand) : Word.Empty;
        return new Assignment(name, sign == "+=", value, WrittenSince(start))
        {
            Subscript = subscript,
            Elements = elements,
            Left = left,
        };
    }

    private string? SignAt(int at)
    {
        if (SeesAt(at, "="))
        {
            return "=";
        }

        return rules.HasKshForms && SeesAt(at, "+=") ? "+=" : null;
    }

    private int EndOfAssignedName()
    {
        int end = position;
        while (end < text.Length && Names.IsPart(text[end]))
        {
            end++;
        }

        if (!IsDigit(Peek()))
        {
            return end;
        }

        // zsh also assigns to positional parameters.
        return rules.AssignsToPositionals && text.Substring(position, end - position).All(IsDigit) ? end : position;
    }

    private List<ArrayElement> ReadElements(bool expandsAliases = true)
    {
        using Nesting nesting = Nest();
        List<ArrayElement> elements = [];
        AliasUse? opener = aliasUse;
        position++;
        for (SkipToElement(); !Take(')'); SkipToElement())
        {
            if (!(rules.HasShortForms && Take(';')))
            {
                elements.Add(ReadKeyedElement() ?? ReadPlainElement());
            }
        }

        EndWordPart(opener);
        return elements;

        void SkipToElement()
        {
            do
            {
                SkipBlanks();
                if (expandsAliases)
                {
                    SkipToOperand();
                }
            }
            while (TakeNewline());
        }
    }

    private ArrayElement ReadPlainElement() =>
        AtWord(allowsGroup: true) || Peek() == '}'
            ? new(ReadWord(WordEnd.Delimiter, splitsBrace: false))
            : throw Unexpected();

    private ArrayElement? ReadKeyedElement()
    {
        int close = Peek() == '[' && rules.HasKshForms
            ? FindClose(position, ']', skipsQuotes: true, withinLine: true)
            : -1;
        if (close < 0 || SignAt(close + 1) is not { } sign)
        {
            return null;
        }

        Word key = Within(position + 1, close).ParseWord();
        position = close + 1 + sign.Length;
        return new ArrayElement(ReadWord(WordEnd.Delimiter, splitsBrace: false), key, Append: sign == "+=");
    }
}
