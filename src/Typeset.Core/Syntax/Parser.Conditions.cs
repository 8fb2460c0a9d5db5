namespace Typeset.Core.Syntax;

// [[ ... ]]
internal sealed partial class Parser
{
    private ConditionCommand ParseConditionCommand()
    {
        Condition condition = ParseJunction(isAnd: false);
        Expect("]]");
        return new ConditionCommand(condition);
    }

    private Condition ParseJunction(bool isAnd)
    {
        List<Condition> terms = [];
        do
        {
            terms.Add(isAnd ? ParseTerm() : ParseJunction(isAnd: true));
            SkipLineBreaks();
        }
        while (Take(isAnd ? "&&" : "||"));

        return terms.Count == 1 ? terms[0] : new Junction(isAnd, terms);
    }

    private Condition ParseTerm()
    {
        SkipLineBreaks();
        if (TakeKeyword("!"))
        {
            using Nesting negation = Nest();
            return new Negation(ParseTerm());
        }

        if (Take('('))
        {
            using Nesting parentheses = Nest();
            Condition inner = ParseJunction(isAnd: false);
            Expect(")");
            return new Parenthesized(inner);
        }

        Word first = ReadOperand(WordEnd.Delimiter);
        SkipBlanks();
        string next = Peek() is '<' or '>' ? Peek().ToString() : PeekPlainWord();
        if (next is "=" or "==" or "!=" or "=~" or "<" or ">" or "-eq" or "-ne" or "-lt" or "-le" or "-gt" or "-ge" or "-nt" or "-ot" or "-ef")
        {
            position += next.Length;
            return new BinaryTest(first, next, ReadOperand(next == "=~" ? WordEnd.Regex : WordEnd.Delimiter));
        }

        return next == "]]" || !AtWord(allowsGroup: true) ? new UnaryTest("", first)
            : first.Literal is ['-', _] ? new UnaryTest(first.Literal, ReadOperand(WordEnd.Delimiter))
            : throw Error($"parse error: condition expected: {first.Source}");
    }

    private Word ReadOperand(WordEnd end)
    {
        SkipLineBreaks();
        return PeekPlainWord() != "]]" && (AtWord(allowsGroup: true) || Peek() is '(' or '}') && ReadWord(end, splitsBrace: false) is { Parts.Count: > 0 } word
            ? word
            : throw Unexpected();
    }
}
