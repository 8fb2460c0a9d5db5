using Typeset.Core.Options;

namespace Typeset.Core.Syntax;

// Lists, pipelines and simple commands.
internal sealed partial class Parser
{
    private static bool IsDelimiter(char c) =>
        c is ' ' or '\t' or '\n' or ';' or '&' or '|' or '<' or '>' or '(' or ')';

    // "|&" is short for "2>&1 |".
    private static Redirected WithErrorsInOutput(Statement command)
    {
        Redirection merge = new(2, ">&", new Word([new LiteralPart("1")], "1"));
        return command is Redirected redirected
            ? redirected with { Redirections = [.. redirected.Redirections, merge] }
            : new(command, [merge]) { Line = command.Line };
    }

    // The word at a command's start is asked about several times before it is read.
    private string PeekPlainWord()
    {
        if (peeked.Position != position)
        {
            peeked = (position, FindPlainWord());
        }

        return peeked.Word;
    }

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

    // zsh needs no blank after an opening brace, or between closing ones.
    private string? PeekKeyword() => Peek() switch
    {
        '{' when rules.HasTightBraces && !grammar.Options[Option.IgnoreBraces] => "{",
        '}' when grammar.ClosesBraceAnywhere && Peek(1) == '}' => "}",
        _ => grammar.IsReserved(PeekPlainWord()) ? PeekPlainWord() : null,
    };

    private bool TakeKeyword(string keyword)
    {
        SkipBlanks();
        return (PeekKeyword() ?? PeekPlainWord()) == keyword && Take(keyword);
    }

    private void Expect(string keyword)
    {
        bool found = keyword == ")" ? Take(')') : TakeKeyword(keyword);
        if (!found)
        {
            throw Unexpected();
        }
    }

    private bool AtListEnd() => Peek() switch
    {
        ')' => true,
        ';' => Peek(1) is ';' or '&' or '|',
        't' or 'e' or 'f' or 'd' or '}' =>
            PeekKeyword() is "then" or "elif" or "else" or "fi" or "do" or "done" or "esac" or "end" or "}",
        _ => AtEnd,
    };

    private Block ParseList(bool stopsAtNewline = false)
    {
        List<Statement> statements = [];
        int startLine = Line;
        bool isSeparated = true;
        while (isSeparated)
        {
            do
            {
                SkipBlanks();
                ExpandCommandAliases();
            }
            while ((!stopsAtNewline && TakeNewline()) || (rules.HasShortForms && !AtListEnd() && Take(';')));

            if (AtListEnd() || Peek() == '\n')
            {
                break;
            }

            Statement statement = ParseAndOr();
            bool isDisowned = rules.HasDisowningJobs && (Take("&|") || Take("&!"));
            bool isJob = isDisowned || Take('&');
            statements.Add(isJob ? new Background(statement, isDisowned) { Line = statement.Line } : statement);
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
            SkipToNextCommand();
            (rest ??= []).Add(new AndOrLink(isAnd, ParsePipeline()));
        }

        return rest is null ? first : new AndOr(first, rest) { Line = first.Line };
    }

    // After an operator, zsh passes over semicolons as over newlines.
    private void SkipToNextCommand()
    {
        do
        {
            SkipLineBreaks();
        }
        while (rules.HasShortForms && !AtListEnd() && Take(';'));
    }

    private Statement ParsePipeline()
    {
        bool isNegated = false;
        ExpandCommandAliases();
        while (Peek() == '!' && TakeKeyword("!"))
        {
            isNegated = !isNegated;
            SkipBlanks();
        }

        Statement command = isNegated && rules.HasKshForms && AtMissingCommand() ? new Block([]) : ParseCommand();
        List<Statement>? commands = null;
        while (Peek() == '|' && Peek(1) != '|')
        {
            position++;
            commands ??= [];
            commands.Add(Take('&') ? WithErrorsInOutput(command) : command);
            SkipToNextCommand();
            command = ParseCommand();
        }

        if (commands is null && !isNegated)
        {
            return command;
        }

        commands ??= [];
        commands.Add(command);
        for (int i = 0; i < commands.Count; i++)
        {
            (commands[i].ReadsPipe, commands[i].WritesPipe) = (i > 0, i < commands.Count - 1);
        }

        return new Pipeline(commands, isNegated) { Line = commands[0].Line };
    }

    private bool AtMissingCommand() => Peek() is ';' or '\n' || AtListEnd();

    private Statement ParseCommand()
    {
        using Nesting nesting = Nest();
        SkipBlanks();
        ExpandCommandAliases();
        int startLine = Line;
        int substitutionsBefore = processSubstitutions;
        List<Redirection>? redirections = null;
        Statement command = ParseCompound() ?? ParseSimple(ref redirections);
        command.Line = startLine;
        if (command is Group)
        {
            // A reserved word may follow, and so may an alias, as the "catch" of some libraries does.
            SkipBlanks();
            ExpandCommandAliases();
        }

        ReadRedirections(ref redirections);
        command = redirections is null ? command : new Redirected(command, redirections) { Line = startLine };
        command.SubstitutesProcesses = processSubstitutions > substitutionsBefore;
        return command;
    }

    private Statement ParseSimple(ref List<Redirection>? redirections)
    {
        List<Assignment>? assignments = null;
        for (ReadPrefix(ref redirections);
            ReadAssignment(isOperand: false) is { } assignment;
            ReadPrefix(ref redirections))
        {
            (assignments ??= []).Add(assignment);
        }

        if (assignments is null
            && redirections is not null
            && rules.HasCshRedirections
            && ParseCompound() is { } compound)
        {
            return compound;
        }

        List<CommandWord> words = new(2);
        bool isDeclaration = false;
        while (AtWord(allowsGroup: words.Count > 0))
        {
            CommandWord? assignment = isDeclaration ? ReadAssignment(isOperand: true) : null;
            words.Add(assignment ?? ReadWord(WordEnd.Delimiter));
            isDeclaration |= words is [Word { Literal: { } name }] && grammar.IsDeclaration(name);
            ReadRedirections(ref redirections);
        }

        if (assignments is null && Peek() == '(' && CanNameFunctions(words))
        {
            return TakeEmptyParentheses() ? ParseFunctionBody([.. words.Cast<Word>()]) : throw Unexpected();
        }

        return words.Count > 0 || assignments is not null || redirections is not null
            ? new SimpleCommand((IReadOnlyList<Assignment>?)assignments ?? [], words) { IsDeclaration = isDeclaration }
            : throw Unexpected();
    }

    // Any word after the assignments and redirections in front is the command's name, and may be an alias that holds
    // more.
    private void ReadPrefix(ref List<Redirection>? redirections)
    {
        do
        {
            ReadRedirections(ref redirections);
            ExpandCommandAliases();
        }
        while (aliasUse is not null && AtRedirection());
    }

    private bool CanNameFunctions(List<CommandWord> words) =>
        (words.Count == 1 || (words.Count > 1 && rules.HasLooseFunctions)) && words.TrueForAll(word => word is Word);

    private bool AtWord(bool allowsGroup) => !AtEnd && Peek() switch
    {
        '(' => allowsGroup && grammar.HasBareGroups && Peek(1) != ')',
        '<' or '>' => Peek(1) == '(' || NumericRangeLength() > 0,
        '}' => !(grammar.ClosesBraceAnywhere && EndsWord(position + 1)),
        char c => !IsDelimiter(c),
    };

    private bool EndsWord(int at) => at >= text.Length || (IsDelimiter(text[at]) && text[at] != '(');

    private bool TakeEmptyParentheses()
    {
        int start = position;
        if (!Take('('))
        {
            return false;
        }

        if (!grammar.HasBareGroups)
        {
            TakeWhile(c => c is ' ' or '\t');
        }

        bool found = Take(')');
        position = found ? position : start;
        return found;
    }
}
