using Typeset.Core.Text;

namespace Typeset.Core.Syntax;

/// <summary>Turns shell text into a tree by recursive descent. This part holds the ways in and the cursor.</summary>
internal sealed partial class Parser(string source, Grammar grammar, int firstLine = 1)
{
    private readonly SyntaxRules rules = grammar.Rules;
    private string text = source;
    private int position;
    private int depth;
    private int processSubstitutions;
    private (int Position, string Word) peeked = (-1, "");
    private int countedTo;
    private int line = firstLine;

    private bool AtEnd => position >= text.Length;

    private int Line
    {
        get
        {
            if (aliasUse is not null)
            {
                return aliasUse.Line;
            }

            for (; countedTo < Math.Min(position, text.Length); countedTo++)
            {
                line += text[countedTo] == '\n' ? 1 : 0;
            }

            return line;
        }
    }

    /// <summary>
    /// The next line's statements, or null at the end. A script runs line by line, as its options change the parsing.
    /// </summary>
    public Block? ParseLine()
    {
        aliasTextInLine = 0;
        SkipLineBreaks();
        if (AtEnd)
        {
            return null;
        }

        Block block = ParseList(stopsAtNewline: true);
        return AtEnd || TakeNewline() ? block : throw Unexpected();
    }

    public Block ParseAll()
    {
        Block block = ParseList();
        return AtEnd ? block : throw Unexpected();
    }

    /// <summary>The text as a list of words, as after a command's name.</summary>
    public List<Word> ParseWords()
    {
        List<Word> words = [];
        for (SkipLineBreaks(); !AtEnd; SkipLineBreaks())
        {
            words.Add(AtWord(allowsGroup: true) ? ReadWord(WordEnd.Delimiter, splitsBrace: false) : throw Unexpected());
        }

        return words;
    }

    /// <summary>The text as <c>(a b c)</c>.</summary>
    public List<ArrayElement> ParseElements()
    {
        List<ArrayElement> elements = ReadElements(expandsAliases: false);
        return AtEnd ? elements : throw Unexpected();
    }

    /// <summary>The start of the text as a name with any subscripts.</summary>
    public ParameterPart ParseReference(out bool isWhole)
    {
        ParameterPart part =
            new() { Name = ReadName(isBraced: true), Subscripts = ReadSubscripts(isQuoted: false, isBraced: true) };
        isWhole = AtEnd && part.Name != "";
        return part;
    }

    /// <summary>The whole text as one word, blanks too.</summary>
    public Word ParseWord() => ReadWord(WordEnd.Text);

    /// <summary>The whole text as a here-document: expansions count, quotes do not.</summary>
    public Word ParseDocument() => new(ReadQuotedParts(QuoteEnd.Text), text);

    private static bool IsDigit(char c) => Characters.IsDigit(c);

    private static int DepthChange(char c, char open, char close) => (c == open ? 1 : 0) - (c == close ? 1 : 0);

    private char Peek(int ahead = 0) => position + ahead < text.Length ? text[position + ahead] : '\0';

    private bool Sees(string expected) => SeesAt(position, expected);

    private bool SeesAt(int at, string expected) => string.CompareOrdinal(text, at, expected, 0, expected.Length) == 0;

    private bool Take(char expected)
    {
        bool found = !AtEnd && Peek() == expected;
        position += found ? 1 : 0;
        return found;
    }

    private bool Take(string expected)
    {
        bool found = Sees(expected);
        position += found ? expected.Length : 0;
        return found;
    }

    private string Since(int start) => text.Substring(start, Math.Min(position, text.Length) - start);

    private SourceText WrittenSince(int start) => new(text, start, Math.Min(position, text.Length) - start);

    private string TakeWhile(Func<char, bool> accepts)
    {
        int start = position;
        while (!AtEnd && accepts(text[position]))
        {
            position++;
        }

        return Since(start);
    }

    private void SkipContinuations()
    {
        while (Sees("\\\n"))
        {
            position += 2;
        }
    }

    private void SkipBlanks()
    {
        bool isComment = false;
        do
        {
            while (Peek() is ' ' or '\t' || (Peek() == '\\' && Peek(1) == '\n'))
            {
                position += Peek() == '\\' ? 2 : 1;
            }

            isComment |= Peek() == '#';
            if (isComment)
            {
                int end = text.IndexOf('\n', Math.Min(position, text.Length));
                position = end >= 0 ? end : text.Length;
            }
        }
        while (aliasUse is not null && LeaveAlias());
    }

    private void SkipLineBreaks()
    {
        do
        {
            SkipBlanks();
        }
        while (TakeNewline());
    }

    private bool TakeNewline()
    {
        if (!Take('\n'))
        {
            return false;
        }

        ReadPendingDocuments();
        return true;
    }

    /// <summary>
    /// Looks ahead, without parsing, for the bracket that closes the one at <paramref name="start"/>; -1 if none.
    /// </summary>
    private int FindClose(int start, char close, bool skipsQuotes, bool withinLine = false)
    {
        char open = text[start];
        int level = 0;
        for (int i = start; i < text.Length && !(withinLine && text[i] == '\n'); i++)
        {
            char c = text[i];
            level += DepthChange(c, open, close);
            if (level == 0)
            {
                return i;
            }

            if (c == '\\')
            {
                i++;
            }
            else if (skipsQuotes && c is '\'' or '"')
            {
                i = Math.Max(i, EndOfQuote(i));
            }
        }

        return -1;
    }

    private int EndOfQuote(int start)
    {
        bool hasEscapes = text[start] == '"' || (start > 0 && text[start - 1] == '$');
        for (int i = start + 1; i < text.Length; i += hasEscapes && text[i] == '\\' ? 2 : 1)
        {
            if (text[i] == text[start])
            {
                return i;
            }
        }

        return -1;
    }

    /// <summary>A parser for a piece of this text, or for text made from one.</summary>
    private Parser Within(string piece) => new(piece, grammar, Line) { depth = depth, Outermost = Outermost ?? this };

    private Parser Within(int start, int end) => Within(text.Substring(start, end - start));

    private Nesting Nest()
    {
        if (++depth > Limits.Nesting.Maximum + 1)
        {
            TypesetException error = Limits.Nesting.Exceeded();
            error.Line = Line;
            throw error;
        }

        Limits.EnsureStack();
        return new Nesting(this);
    }

    private TypesetException Error(string message) => new(ErrorKind.InvalidSyntax, message) { Line = Line };

    private TypesetException Unexpected()
    {
        const int LongestQuotedToken = 20;
        string token = Characters.Slice(PeekToken(), 0, LongestQuotedToken);
        Wording wording = grammar.Wording;
        return Error((AtEnd ? wording.UnexpectedEnd : null) ?? Wording.Fill(wording.UnexpectedToken, token));
    }

    private string PeekToken() => PeekPlainWord() switch
    {
        "" when AtEnd || Peek() == '\n' => "\\n",
        "" when Sees(";;") => ";;",
        "" => Peek().ToString(),
        string word => word,
    };

    private readonly struct Nesting(Parser parser) : IDisposable
    {
        public void Dispose() => parser.depth--;
    }
}
