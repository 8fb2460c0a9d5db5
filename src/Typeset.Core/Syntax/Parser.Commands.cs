using Typeset.Core.Options;
using Typeset.Core.Text;

namespace Typeset.Core.Syntax;

// Lists, pipelines, simple commands and assignments.
internal sealed partial class Parser
{
    private static bool IsDelimiter(char c) => c is ' ' or '\t' or '\n' or ';' or '&' or '|' or '<' or '>' or '(' or ')';

    // The word at a command's start is asked about several times before it is read.
    private string PeekPlainWord() => peeked.Position == position ? peeked.Word : (peeked = (position, FindPlainWord())).Word;

    private string FindPlainWord()
    {
        const int LongerThanAnyKeyword = 21;
        int end = position;
        while (end < text.Length && !IsDelimiter(text[end]) && end - position < LongerThanAnyKeyword)
        {
            end++;
        }

        string word = text.Substring(position, end - position);
        return grammar.ClosesBraceAnywhere && word is [_, .., '}'] ? word.TrimEnd('}') : word;
    }

    private string? PeekKeyword() =>
        Peek() == '{' && grammar.HasZshForms && !grammar.Options[Option.IgnoreBraces] ? "{"
        : Peek() == '}' && grammar.ClosesBraceAnywhere && Peek(1) == '}' ? "}"
        : PeekPlainWord() is { } word && grammar.IsReserved(word) ? word
        : null;

    private bool TakeKeyword(string keyword)
    {
        SkipBlanks();
        return (PeekKeyword() ?? PeekPlainWord()) == keyword && Take(keyword);
    }

    private void Expect(string keyword)
    {
        if (!(keyword == ")" ? Take(')') : TakeKeyword(keyword)))
        {
            throw Unexpected();
        }
    }

    private bool AtListEnd() =>
        AtEnd || Peek() == ')' || (Peek() == ';' && Peek(1) is ';' or '&' or '|')
        || (Peek() is 't' or 'e' or 'f' or 'd' or '}' && PeekKeyword() is "then" or "elif" or "else" or "fi" or "do" or "done" or "esac" or "end" or "}");

    private Block ParseList(bool stopsAtNewline = false)
    {
        List<Statement> statements = [];
        int startLine = Line;
        for (bool isSeparated = true; isSeparated;)
        {
            do
            {
                SkipBlanks();
            }
            while ((!stopsAtNewline && TakeNewline()) || (grammar.HasZshForms && !AtListEnd() && Take(';')));

            if (AtListEnd() || Peek() == '\n')
            {
                break;
            }

            int start = position;
            Statement statement = ParseAndOr();
            bool isJob = Take("&|") || Take("&!") || Take('&');
            statements.Add(isJob ? new Refused("a background job", Since(start)) { Line = statement.Line } : statement);
            isSeparated = isJob || (!AtListEnd() && Take(';')) || Peek() == '\n';
        }

        return new Block(statements) { Line = startLine };
    }

    private Statement ParseAndOr()
    {
        Statement first = ParsePipeline();
        List<AndOrLink>? rest = null;
        while (Sees("&&") || Sees("||"))
        {
            bool isAnd = Peek() == '&';
            position += 2;
            SkipLineBreaks();
            (rest ??= []).Add(new AndOrLink(isAnd, ParsePipeline()));
        }

        return rest is null ? first : new AndOr(first, rest) { Line = first.Line };
    }

    private Statement ParsePipeline()
    {
        bool isNegated = false;
        while (Peek() == '!' && TakeKeyword("!"))
        {
            isNegated = !isNegated;
            SkipBlanks();
        }

        Statement command = ParseCommand();
        List<Statement>? commands = null;
        while (Peek() == '|' && Peek(1) != '|')
        {
            position++;
            Redirection[] errorsToo = [new(2, ">&", new Word([new LiteralPart("1")], "1"))];
            (commands ??= []).Add(Take('&') ? new Redirected(command, errorsToo) { Line = command.Line } : command);
            SkipLineBreaks();
            command = ParseCommand();
        }

        return commands is null && !isNegated ? command : new Pipeline([.. commands ?? [], command], isNegated) { Line = (commands?[0] ?? command).Line };
    }

    private Statement ParseCommand()
    {
        using Nesting nesting = Nest();
        SkipBlanks();
        int startLine = Line;
        List<Redirection>? redirections = null;
        Statement command = ParseCompound() ?? ParseSimple(ref redirections);
        command.Line = startLine;
        ReadRedirections(ref redirections);
        return redirections is null ? command : new Redirected(command, redirections) { Line = startLine };
    }

    private Statement ParseSimple(ref List<Redirection>? redirections)
    {
        List<Assignment>? assignments = null;
        for (ReadRedirections(ref redirections); ReadAssignment(isOperand: false) is { } assignment; ReadRedirections(ref redirections))
        {
            (assignments ??= []).Add(assignment);
        }

        if (assignments is null && redirections is not null && grammar.HasZshForms && ParseCompound() is { } compound)
        {
            return compound;
        }

        List<CommandWord> words = new(2);
        bool isDeclaration = false;
        for (; AtWord(allowsGroup: words.Count > 0); ReadRedirections(ref redirections))
        {
            words.Add((isDeclaration ? ReadAssignment(isOperand: true) : null) ?? (CommandWord)ReadWord(WordEnd.Delimiter));
            isDeclaration |= words is [Word { Literal: { } name }] && grammar.IsDeclaration(name);
        }

        if (words.Count > 0 && assignments is null && Peek() == '(' && words.TrueForAll(word => word is Word) && (words.Count == 1 || grammar.HasZshForms))
        {
            return TakeEmptyParentheses() ? ParseFunctionBody([.. words.Cast<Word>()]) : throw Unexpected();
        }

        return words.Count > 0 || assignments is not null || redirections is not null
            ? new SimpleCommand((IReadOnlyList<Assignment>?)assignments ?? [], words) { IsDeclaration = isDeclaration }
            : throw Unexpected();
    }

    private bool AtWord(bool allowsGroup) => !AtEnd && Peek() switch
    {
        '(' => allowsGroup && grammar.HasZshForms && Peek(1) != ')' && !grammar.Options[Option.ShGlob],
        '<' or '>' => Peek(1) == '(' || NumericRangeLength() > 0,
        '}' => !(grammar.ClosesBraceAnywhere && EndsWord(position + 1)),
        char c => !IsDelimiter(c),
    };

    private bool EndsWord(int at) => at >= text.Length || (IsDelimiter(text[at]) && text[at] != '(');

    private bool TakeEmptyParentheses()
    {
        int start = position;
        bool found = Take('(') && (grammar.HasZshForms && !grammar.Options[Option.ShGlob] ? "" : TakeWhile(c => c is ' ' or '\t')) is not null && Take(')');
        position = found ? position : start;
        return found;
    }

    private Assignment? ReadAssignment(bool isOperand)
    {
        int start = position;
        int nameEnd = EndOfAssignedName();
        int leftEnd = nameEnd > start && nameEnd < text.Length && text[nameEnd] == '[' && grammar.HasKshForms
            ? FindClose(nameEnd, ']', skipsQuotes: grammar.HasBashForms, withinLine: grammar.HasZshForms) + 1
            : nameEnd;
        bool append = leftEnd > start && leftEnd < text.Length && text[leftEnd] == '+' && grammar.HasKshForms;
        int sign = leftEnd + (append ? 1 : 0);
        if (leftEnd <= start || sign >= text.Length || text[sign] != '=')
        {
            return null;
        }

        string name = text.Substring(start, nameEnd - start);
        Word? left = isOperand && leftEnd > nameEnd ? Within(start, leftEnd).ParseWord() : null;
        Subscript? subscript = isOperand || leftEnd == nameEnd ? null : Within(nameEnd + 1, leftEnd - 1).ParseSubscript();
        position = sign + 1;
        List<ArrayElement>? elements = Peek() == '(' ? ReadElements() : null;
        Word value = elements is null ? ReadWord(WordEnd.Delimiter, splitsBrace: isOperand) : Word.Empty;
        return new Assignment(name, append, value, WrittenSince(start)) { Subscript = subscript, Elements = elements, Left = left };
    }

    // zsh also assigns to positional parameters.
    private int EndOfAssignedName()
    {
        int end = position;
        while (end < text.Length && Names.IsPart(text[end]))
        {
            end++;
        }

        bool startsWithDigit = end > position && IsDigit(text[position]);
        return startsWithDigit && !(grammar.HasZshForms && text.Substring(position, end - position).All(IsDigit)) ? position : end;
    }

    private List<ArrayElement> ReadElements()
    {
        using Nesting nesting = Nest();
        List<ArrayElement> elements = [];
        position++;
        for (SkipLineBreaks(); !Take(')'); SkipLineBreaks())
        {
            if (!(grammar.HasZshForms && Take(';')))
            {
                elements.Add(ReadKeyedElement() ?? new(AtWord(allowsGroup: true) || Peek() == '}' ? ReadWord(WordEnd.Delimiter, splitsBrace: false) : throw Unexpected()));
            }
        }

        return elements;
    }

    private ArrayElement? ReadKeyedElement()
    {
        int close = Peek() == '[' && grammar.HasKshForms ? FindClose(position, ']', skipsQuotes: true, withinLine: true) : -1;
        bool append = close > 0 && string.CompareOrdinal(text, close, "]+=", 0, 3) == 0;
        if (close < 0 || !(append || string.CompareOrdinal(text, close, "]=", 0, 2) == 0))
        {
            return null;
        }

        Word key = Within(position + 1, close).ParseWord();
        position = close + (append ? 3 : 2);
        return new ArrayElement(ReadWord(WordEnd.Delimiter, splitsBrace: false), key, append);
    }
}
