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
        if (Peek() == '(' && !StartsWithGroup())
        {
            position++;
        }

        List<Word> patterns = [];
        do
        {
            SkipBlanks();
            patterns.Add(rules.HasShortForms && Peek() is '|' or ')' ? Word.Empty : ExpectWord());
            SkipBlanks();
        }
        while (Take('|'));

        Expect(")");
        return patterns;
    }

    // In zsh a pattern's opening parenthesis may be the optional one or start a group, as in "(#i)yes)". What follows tells.
    private bool StartsWithGroup()
    {
        if (!grammar.HasBareGroups)
        {
            return false;
        }

        int at = position;
        while (!EndsWord(at))
        {
            int last = text[at] == '(' ? FindClose(at, ')', skipsQuotes: true, withinLine: true) : at;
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
