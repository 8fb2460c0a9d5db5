namespace Typeset.Core.Syntax;

// case ... esac
internal sealed partial class Parser
{
    private CaseStatement ParseCase()
    {
        Word subject = ExpectWord();
        SkipSeparators();
        bool isBraced = rules.HasShortForms && TakeKeyword("{");
        if (!isBraced)
        {
            Expect("in");
        }

        if (rules.HasShortForms)
        {
            SkipSeparators();
        }

        string end = isBraced ? "}" : "esac";
        List<CaseArm> arms = [];
        for (SkipLineBreaks(); !TakeKeyword(end); SkipLineBreaks())
        {
            List<Word> patterns = ReadPatterns();
            Block body = ParseList();
            string? terminator = Array.Find([";;&", ";;", ";&", ";|"], Take);
            if (terminator is null && PeekKeyword() != end)
            {
                throw Unexpected();
            }

            arms.Add(new CaseArm(patterns, body, terminator ?? ";;"));
        }

        return new CaseStatement(subject, arms);
    }

    private List<Word> ReadPatterns()
    {
        bool isOpened = Peek() == '(' && !StartsWithGroup() && Take('(');
        List<Word> patterns = [];
        do
        {
            SkipToPattern(isOpened);
            patterns.Add(rules.HasShortForms && Peek() is '|' or ')' ? Word.Empty : ReadPattern(isOpened));
            SkipBlanks();
        }
        while (Take('|'));

        Expect(")");
        return patterns;
    }

    // Between a pair of parentheses, zsh sees no comment.
    private void SkipToPattern(bool isOpened)
    {
        TakeWhile(c => c is ' ' or '\t');
        if (!(isOpened && grammar.HasBareGroups && Peek() == '#'))
        {
            SkipBlanks();
        }
    }

    // Between a pair of parentheses, zsh takes blanks within a pattern as part of it.
    private Word ReadPattern(bool isOpened)
    {
        Word pattern = Peek() == '#' ? ReadWord(WordEnd.Delimiter) : ExpectWord();
        while (isOpened
            && grammar.HasBareGroups
            && TakeWhile(c => c is ' ' or '\t') is { Length: > 0 } blanks
            && AtWord(allowsGroup: true))
        {
            Word rest = ReadWord(WordEnd.Delimiter);
            pattern = new(
                [.. pattern.Parts, new LiteralPart(blanks), .. rest.Parts], pattern.Source + blanks + rest.Source);
        }

        return pattern;
    }

    // In zsh a pattern's opening parenthesis may be the optional one or start a group, as in "(#i)yes)". What follows
    // tells.
    private bool StartsWithGroup()
    {
        if (!grammar.HasBareGroups)
        {
            return false;
        }

        int at = position;
        while (!EndsWord(at) || NumericRangeLength(at - position) > 0)
        {
            int last = text[at] switch
            {
                '(' => FindClose(at, ')', skipsQuotes: true, withinLine: true),
                '<' => at + NumericRangeLength(at - position) - 1,
                '\'' or '"' => EndOfQuote(at),
                '\\' => at + 1,
                _ => at,
            };
            if (last < 0)
            {
                return false;
            }

            at = last + 1;
        }

        while (at < text.Length && text[at] is ' ' or '\t')
        {
            at++;
        }

        return at < text.Length && text[at] is ')' or '|';
    }
}
