using Typeset.Core.Options;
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
            "select" => Refuse("select", ParseFor(endsWithEnd: false)),
            "coproc" => Refuse("a coprocess", ParsePipeline()),
            "time" => Refuse("time", ParsePipeline()),
            _ => throw Misplaced(),
        };

        Refused Refuse(string construct, Statement parsed) => new(construct, Since(start).TrimEnd()) { Line = parsed.Line };

        TypesetException Misplaced()
        {
            position = start;
            return Unexpected();
        }
    }

    private Statement ParseParenthesized()
    {
        if (grammar.HasZshForms && Take("()"))
        {
            return ParseFunctionBody([]);
        }

        if (grammar.HasKshForms && ReadDoubleParentheses() is { } expression)
        {
            return new ArithmeticCommand(expression);
        }

        position++;
        return new Subshell(ParseListUntil(")"));
    }

    private Block ParseListUntil(string keyword)
    {
        Block block = ParseList();
        if (block.Statements.Count == 0 && grammar.HasBashForms)
        {
            throw Unexpected();
        }

        Expect(keyword);
        return block;
    }

    private Word ExpectWord()
    {
        SkipBlanks();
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
        if (!grammar.HasZshForms || !TakeKeyword("always"))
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
            bool hasThen = TakeKeyword("then");
            isBraced = !hasThen && grammar.HasZshForms && TakeKeyword("{");
            clauses.Add(new IfClause(condition, hasThen ? ParseList() : isBraced ? ParseListUntil("}") : ParseShortBody()));
            if (!hasThen && !isBraced)
            {
                return new IfStatement(clauses, null);
            }
        }
        while (TakeKeyword("elif"));

        bool hasElse = TakeKeyword("else");
        isBraced &= !hasElse || TakeKeyword("{");
        Block? otherwise = !hasElse ? null : isBraced ? ParseListUntil("}") : ParseList();
        if (!isBraced)
        {
            Expect("fi");
        }

        return new IfStatement(clauses, otherwise);
    }

    private Block ParseShortBody() => grammar.HasZshForms ? new Block([ParseAndOr()]) : throw Unexpected();

    private Block ParseLoopBody()
    {
        SkipSeparators();
        return TakeKeyword("do") ? ParseListUntil("done") : TakeKeyword("{") ? ParseListUntil("}") : ParseShortBody();
    }

    private Statement ParseFor(bool endsWithEnd)
    {
        SkipBlanks();
        if (Sees("((") && grammar.HasKshForms)
        {
            return ParseArithmeticLoop();
        }

        List<string> names = [];
        do
        {
            names.Add(TakeWhile(Names.IsPart) is { Length: > 0 } name ? name : throw Unexpected());
            SkipBlanks();
        }
        while (grammar.HasZshForms && Names.IsPart(Peek()) && PeekPlainWord() is not ("in" or "do"));

        SkipLineBreaks();
        List<Word>? words = TakeKeyword("in") ? ReadWords()
            : grammar.HasZshForms && Peek() == '(' ? ReadElements().ConvertAll(element => element.Key is null ? element.Value : throw Unexpected())
            : null;
        return new ForLoop(names, words, endsWithEnd ? ParseListUntil("end") : ParseLoopBody());
    }

    private List<Word> ReadWords()
    {
        List<Word> words = [];
        for (SkipBlanks(); AtWord(allowsGroup: true) && !AtRedirection(); SkipBlanks())
        {
            words.Add(ReadWord(WordEnd.Delimiter));
        }

        return words;
    }

    private ArithmeticLoop ParseArithmeticLoop()
    {
        int end = EndOfDoubleParentheses();
        Parser header = end < 0 ? throw Unexpected() : Within(position + 2, end);
        (Word start, Word condition, Word step) = (Clause(isLast: false), Clause(isLast: false), Clause(isLast: true));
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

    private CaseStatement ParseCase()
    {
        Word subject = ExpectWord();
        SkipSeparators();
        string end = TakeKeyword("in") ? "esac" : grammar.HasZshForms && TakeKeyword("{") ? "}" : throw Unexpected();
        List<CaseArm> arms = [];
        for (SkipLineBreaks(); !TakeKeyword(end); SkipLineBreaks())
        {
            List<Word> patterns = ReadPatterns();
            Block body = ParseList();
            string? terminator = Array.Find([";;&", ";;", ";&", ";|"], Take);
            arms.Add(new CaseArm(patterns, body, terminator ?? (PeekKeyword() == end ? ";;" : throw Unexpected())));
        }

        return new CaseStatement(subject, arms);
    }

    private List<Word> ReadPatterns()
    {
        position += Peek() == '(' && !StartsWithGroup() ? 1 : 0;
        List<Word> patterns = [];
        do
        {
            SkipBlanks();
            patterns.Add(grammar.HasZshForms && Peek() is '|' or ')' ? Word.Empty : ExpectWord());
            SkipBlanks();
        }
        while (Take('|'));

        Expect(")");
        return patterns;
    }

    // In zsh a pattern's opening parenthesis may be the optional one or start a group, as in "(#i)yes)". What follows tells.
    private bool StartsWithGroup()
    {
        int at = position;
        while (grammar.HasZshForms && at >= 0 && !EndsWord(at))
        {
            at = text[at] == '(' ? FindClose(at, ')', skipsQuotes: true, withinLine: true) is >= 0 and int close ? close + 1 : -1 : at + 1;
        }

        while (at > position && at < text.Length && text[at] is ' ' or '\t')
        {
            at++;
        }

        return at > position && at < text.Length && text[at] is ')' or '|' && !grammar.Options[Option.ShGlob];
    }

    private Statement ParseFunction()
    {
        List<Word> names = [];
        for (SkipBlanks(); AtWord(allowsGroup: false) && PeekKeyword() != "{" && (names.Count == 0 || grammar.HasZshForms); SkipBlanks())
        {
            names.Add(ReadWord(WordEnd.Delimiter));
        }

        TakeEmptyParentheses();
        return names.Count > 0 || grammar.HasZshForms ? ParseFunctionBody(names) : throw Unexpected();
    }

    private Statement ParseFunctionBody(List<Word> names)
    {
        SkipLineBreaks();
        if (names.Count > 0)
        {
            Statement body = ParseCommand();
            return grammar.HasZshForms || (body is Redirected redirected ? redirected.Body : body) is not SimpleCommand ? new FunctionDefinition(names, body) : throw Unexpected();
        }

        int startLine = Line;
        return TakeKeyword("{")
            ? new AnonymousFunction(new Group(ParseListUntil("}")) { Line = startLine }, ReadWords())
            : new AnonymousFunction(ParseCommand(), ReadWords());
    }
}
