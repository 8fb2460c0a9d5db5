namespace Typeset.Core.Syntax;

// [[ ... ]]
internal sealed partial class Parser
{
    private static bool IsBinaryOperator(string word) =>
        word is "=" or "==" or "!=" or "=~" or "<" or ">" or "-eq" or "-ne" or "-lt" or "-le" or "-gt" or "-ge" or "-nt"
            or "-ot" or "-ef";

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

        return ParseTest();
    }

    private Condition ParseTest()
    {
        Word first = ReadTestOperand(WordEnd.Delimiter);
        SkipBlanks();
        string next = Peek() is '<' or '>' && Peek(1) != '(' ? Peek().ToString() : PeekPlainWord();
        if (IsBinaryOperator(next))
        {
            position += next.Length;
            return new BinaryTest(first, next, ReadTestOperand(next == "=~" ? WordEnd.Regex : WordEnd.Delimiter));
        }

        if (next == "]]" || !AtWord(allowsGroup: true))
        {
            return new UnaryTest("", first);
        }

        if (first.Literal is ['-', _])
        {
            return new UnaryTest(first.Literal, ReadTestOperand(WordEnd.Delimiter));
        }

        return rules.HasModuleTests && (first.Literal is ['-', ..] ? first.Literal : next) is ['-', _, ..] name
            ? ParseModuleTest(name, first)
            : throw Error($"parse error: condition expected: {first.Source}");
    }

    private ModuleTest ParseModuleTest(string name, Word first)
    {
        List<Word> words = [first];
        for (; PeekPlainWord() != "]]" && AtWord(allowsGroup: true); SkipBlanks())
        {
            words.Add(ReadTestOperand(WordEnd.Delimiter));
        }

        return new ModuleTest(name, words);
    }

    private Word ReadTestOperand(WordEnd end)
    {
        SkipLineBreaks();
        bool atOperand = PeekPlainWord() != "]]" && (AtWord(allowsGroup: true) || Peek() is '(' or '}');
        return atOperand && ReadWord(end, splitsBrace: false) is { Parts.Count: > 0 } word ? word : throw Unexpected();
    }
}
