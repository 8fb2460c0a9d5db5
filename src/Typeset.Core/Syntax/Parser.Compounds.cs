using Typeset.Core.Text;

namespace Typeset.Core.Syntax;

// Compound commands and function definitions, with zsh's short forms.
internal sealed partial class Parser
{
    private Statement? ParseCompound()
    {
        if (Peek() == '(')
        {
            return ParseParenthesized();
        }

        int start = position;
        AliasUse? opener = aliasUse;
        string? keyword = PeekKeyword();
        if (keyword is null || grammar.IsDeclaration(keyword))
        {
            return null;
        }

        position += keyword.Length;
        return keyword switch
        {
            "{" => ParseGroup(),
            "if" => ParseIf(),
            "while" or "until" => new WhileLoop(ParseList(), ParseLoopBody(), keyword == "until"),
            "for" or "foreach" => ParseFor(endsWithEnd: keyword == "foreach"),
            "repeat" => new RepeatLoop(ExpectWord(), ParseLoopBody()),
            "case" => ParseCase(),
            "function" => ParseFunction(),
            "[[" => ParseConditionCommand(),
            "nocorrect" => ParseCommand(),
            "select" => ParseFor(endsWithEnd: false) is ForLoop menu ? menu with { IsMenu = true } : throw Misplaced(),
            "coproc" => Refuse("a coprocess", ParseCoprocess()),
            "time" => ParseTimed(),
            _ => throw Misplaced(),
        };

        Refused Refuse(string construct, Statement parsed) =>
            new(construct, aliasUse == opener ? Since(start).TrimEnd() : keyword) { Line = parsed.Line };

        TypesetException Misplaced()
        {
            position = start;
            return Unexpected();
        }
    }

    private Timed ParseTimed()
    {
        bool isPortable = rules.HasTimeOption && TakeKeyword("-p");
        SkipBlanks();
        return new Timed(AtMissingCommand() ? new Block([]) : ParsePipeline(), isPortable);
    }

    // A name may stand before a compound command.
    private Statement ParseCoprocess()
    {
        SkipBlanks();
        int start = position;
        TakeWhile(Names.IsPart);
        TakeWhile(c => c is ' ' or '\t');
        position = Peek() is '(' or '{' ? position : start;
        return ParsePipeline();
    }

    private Statement ParseParenthesized()
    {
        if (rules.HasLooseFunctions && Take("()"))
        {
            return ParseFunctionBody([]);
        }

        if (rules.HasKshForms && ReadDoubleParentheses() is { } expression)
        {
            return new ArithmeticCommand(expression);
        }

        position++;
        return new Subshell(ParseListUntil(")"));
    }

    private Block ParseListUntil(string keyword)
    {
        Block block = ParseList();
        if (block.Statements.Count == 0 && rules.RefusesEmptyBodies)
        {
            throw Unexpected();
        }

        Expect(keyword);
        return block;
    }

    private Word ExpectWord()
    {
        SkipToOperand();
        return AtWord(allowsGroup: true) ? ReadWord(WordEnd.Delimiter) : throw Unexpected();
    }

    private void SkipSeparators()
    {
        do
        {
            SkipLineBreaks();
        }
        while (!AtListEnd() && Take(';'));
    }

    private Statement ParseGroup()
    {
        Block body = ParseListUntil("}");
        if (!rules.HasShortForms || !TakeKeyword("always"))
        {
            return new Group(body);
        }

        SkipLineBreaks();
        Expect("{");
        return new TryAlways(body, ParseListUntil("}"));
    }

    private IfStatement ParseIf()
    {
        List<IfClause> clauses = [];
        bool isBraced;
        do
        {
            Block condition = ParseList();
            if (TakeKeyword("then"))
            {
                isBraced = false;
            }
            else if (rules.HasShortForms && TakeKeyword("{"))
            {
                isBraced = true;
            }
            else
            {
                clauses.Add(new IfClause(condition, LacksShortBody(condition) ? new Block([]) : ParseShortBody()));
                return new IfStatement(clauses, null);
            }

            clauses.Add(new IfClause(condition, ParseBranch(isBraced)));
        }
        while (TakeKeyword("elif"));

        Block? otherwise = null;
        if (TakeKeyword("else"))
        {
            isBraced = isBraced && TakeKeyword("{");
            otherwise = ParseBranch(isBraced);
        }

        if (!isBraced)
        {
            Expect("fi");
        }

        return new IfStatement(clauses, otherwise);
    }

    private Block ParseBranch(bool isBraced) => isBraced ? ParseListUntil("}") : ParseList();

    // zsh lets an "if" without "then" end with the list that it is in, all of which is then its condition.
    private bool LacksShortBody(Block condition) =>
        rules.HasShortForms && condition.Statements.Count > 0 && !AtEnd && AtListEnd();

    private Block ParseShortBody() => rules.HasShortForms ? new Block([ParseAndOr()]) : throw Unexpected();

    private Block ParseLoopBody()
    {
        SkipSeparators();
        if (TakeKeyword("do"))
        {
            return ParseListUntil("done");
        }

        return TakeKeyword("{") ? ParseListUntil("}") : ParseShortBody();
    }

    private Statement ParseFor(bool endsWithEnd)
    {
        SkipBlanks();
        if (Sees("((") && rules.HasKshForms)
        {
            return ParseArithmeticLoop();
        }

        List<string> names = [];
        do
        {
            names.Add(Names.IsPart(Peek()) ? TakeWhile(Names.IsPart) : throw Unexpected());
            SkipBlanks();
        }
        while (rules.HasShortForms && Names.IsPart(Peek()) && PeekPlainWord() is not ("in" or "do"));

        SkipLineBreaks();
        List<Word>? words = ReadLoopWords();
        SkipSeparators();
        return new ForLoop(
            names, words, endsWithEnd && PeekKeyword() is not ("do" or "{") ? ParseListUntil("end") : ParseLoopBody());
    }

    private List<Word>? ReadLoopWords()
    {
        if (TakeKeyword("in"))
        {
            return ReadWords();
        }

        if (!rules.HasShortForms || Peek() != '(')
        {
            return null;
        }

        List<ArrayElement> elements = ReadElements();
        return elements.TrueForAll(element => element.Key is null)
            ? elements.ConvertAll(element => element.Value)
            : throw Unexpected();
    }

    private List<Word> ReadWords()
    {
        List<Word> words = [];
        for (SkipToOperand(); AtWord(allowsGroup: true) && !AtRedirection(); SkipToOperand())
        {
            words.Add(ReadWord(WordEnd.Delimiter));
        }

        return words;
    }

    private ArithmeticLoop ParseArithmeticLoop()
    {
        int end = EndOfDoubleParentheses();
        if (end < 0)
        {
            throw Unexpected();
        }

        Parser header = Within(position + 2, end);
        Word start = Clause(isLast: false);
        Word condition = Clause(isLast: false);
        Word step = Clause(isLast: true);
        position = end + 2;
        return new ArithmeticLoop(start, condition, step, ParseLoopBody());

        Word Clause(bool isLast)
        {
            header.TakeWhile(char.IsWhiteSpace);
            int from = header.position;
            Word clause = new(header.ReadQuotedParts(QuoteEnd.Semicolon), header.Since(from));
            return header.Take(';') != isLast ? clause : throw Unexpected();
        }
    }

    private Statement ParseFunction()
    {
        bool isTraced = rules.HasLooseFunctions && TakeKeyword("-T");
        _ = rules.HasLooseFunctions && TakeKeyword("--");
        List<Word> names = [];
        for (SkipBlanks();
            AtWord(allowsGroup: false) && !AtFunctionBody() && (names.Count == 0 || rules.HasLooseFunctions);
            SkipBlanks())
        {
            names.Add(ReadWord(WordEnd.Delimiter));
        }

        TakeEmptyParentheses();
        return names.Count > 0 || rules.HasLooseFunctions ? ParseFunctionBody(names, isTraced) : throw Unexpected();
    }

    // A name may start with a brace expansion, as in "function {start,stop}_it".
    private bool AtFunctionBody() => PeekKeyword() == "{" && !StartsWithBraceList();

    private bool StartsWithBraceList()
    {
        int close = FindClose(position, '}', skipsQuotes: true, withinLine: true);
        string inside = close < 0 ? "" : text.Substring(position, close - position);
        return (inside.Contains(',') || inside.Contains("..")) && !inside.Any(IsDelimiter);
    }

    private Statement ParseFunctionBody(List<Word> names, bool isTraced = false)
    {
        SkipLineBreaks();
        if (names.Count > 0)
        {
            Statement body = ParseCommand();
            bool isCompound = body is not (SimpleCommand or Redirected { Body: SimpleCommand });
            return isCompound || rules.HasLooseFunctions
                ? new FunctionDefinition(names, body) { IsTraced = isTraced }
                : throw Unexpected();
        }

        int startLine = Line;
        Statement anonymous = TakeKeyword("{") ? new Group(ParseListUntil("}")) { Line = startLine } : ParseCommand();
        return new AnonymousFunction(anonymous, ReadWords()) { IsTraced = isTraced };
    }
}
