using System.Globalization;

namespace Typeset.Core.Text.Patterns;

internal sealed class PatternParser(string source, PatternOptions options)
{
    private const int MostGroups = 9;

    private PatternFlags flags = new((options & PatternOptions.IgnoreCase) != 0 ? 'i' : 'I', false, false, 0);
    private int offset;
    private int depth;
    private int openGroups;

    public bool CapturesWhole => flags.CapturesWhole;

    public int GroupCount { get; private set; }

    /// <summary>Whether the first match that backtracking finds may fall short of the longest.</summary>
    public bool HasChoices { get; private set; }

    private bool IsExtended => Has(PatternOptions.Extended);

    public PatternNode Parse()
    {
        var root = ParseChoice();
        return offset == source.Length ? root : throw Bad();
    }

    private PatternNode ParseChoice()
    {
        var outer = flags;
        List<PatternNode> branches = [ParseBranch()];
        while (Take('|'))
        {
            HasChoices = true;
            flags = outer;
            branches.Add(ParseBranch());
        }

        return branches.Count == 1 ? branches[0] : new ChoiceNode(branches);
    }

    private PatternNode ParseBranch()
    {
        var body = ParseSequence(0);
        List<PatternNode> excluded = [];
        while (Take('~'))
        {
            flags = flags with { Errors = 0 };
            excluded.Add(ParseSequence(0));
        }

        return excluded.Count == 0 ? body : new ExceptNode(body, new ChoiceNode(excluded));
    }

    private SequenceNode ParseSequence(int errorsAllowed)
    {
        Limits.Nesting.Check(depth++);
        Limits.EnsureStack();
        List<PatternNode> items = [];
        while (!IsAtSequenceEnd())
        {
            if (IsExtended && Peek(0) == '(' && Peek(1) == '#')
            {
                ParseFlags(items, errorsAllowed);
            }
            else if (IsExtended && Take('^'))
            {
                items.Add(new ExceptNode(PatternNode.AnyText(), ParseSequence(0)));
            }
            else
            {
                items.Add(ParseRepetition());
            }
        }

        depth--;
        return new SequenceNode(items);
    }

    private bool IsAtSequenceEnd() => offset == source.Length || source[offset] switch
    {
        '|' => openGroups > 0 || Has(PatternOptions.Groups),
        ')' => openGroups > 0 || Has(PatternOptions.Groups),
        '~' => IsExtended && offset + 1 < source.Length && Peek(1) is not ('|' or ')' or '~'),
        _ => false,
    };

    private void ParseFlags(List<PatternNode> items, int errorsAllowed)
    {
        var letters = ReadFlagText();
        if (letters is "s" or "e")
        {
            items.Add(new AnchorNode(isStart: letters == "s"));
            return;
        }

        var before = flags.Errors;
        flags = flags.With(letters) ?? throw Bad();
        if (flags.Errors > Math.Max(before, errorsAllowed))
        {
            var errors = flags.Errors;
            items.Add(new ApproximateNode(ParseSequence(errors), errors - before));
        }
        else if (flags.Errors == 0 && before > 0)
        {
            items.Add(new ApproximateNode(ParseSequence(0), 0));
        }
    }

    private string ReadFlagText()
    {
        var close = source.IndexOf(')', offset);
        var letters = close >= 0 ? source.Substring(offset + 2, close - offset - 2) : throw Bad();
        offset = close + 1;
        return letters;
    }

    private PatternNode ParseRepetition()
    {
        var cannotRepeat = source[offset] == '*' || IsAtKshGroup();
        var atom = ParseAtom();
        if (!IsExtended || !(Peek(0) == '#' || (Peek(0), Peek(1), Peek(2)) is ('(', '#', 'c')))
        {
            return atom;
        }

        if (cannotRepeat)
        {
            throw Bad();
        }

        if (Take('#'))
        {
            return new RepeatNode(atom, Take('#') ? 1 : 0, RepeatNode.Unbounded);
        }

        var bounds = ReadFlagText().Substring(1).Split(',');
        return bounds is [not ""] or [_, _]
            ? new RepeatNode(atom, Bound(bounds[0], 0), Bound(bounds[bounds.Length - 1], RepeatNode.Unbounded))
            : throw Bad();
    }

    private int Bound(string digits, int otherwise) =>
        digits.Length == 0 ? otherwise
        : int.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out var bound) ? bound
        : throw Bad();

    private PatternNode ParseAtom()
    {
        if (IsAtKshGroup())
        {
            return ParseKshGroup();
        }

        switch (source[offset])
        {
            case '*' or '?':
                return source[offset++] == '*' ? PatternNode.AnyText() : new SetNode(null);
            case '[' when CharacterSet.TryParse(source, ref offset, options) is { } set:
                return new SetNode(set);
            case '<' when Has(PatternOptions.Groups) && NumberRange.EndOf(source, offset) is > 0 and var end:
                var range = NumberRange.Parse(source.Substring(offset + 1, end - offset - 2));
                offset = end;
                return range;
            case '(' when Has(PatternOptions.Groups):
                return ParseGroup();
            case '(' when openGroups > 0:
                return new SequenceNode([flags.Literal('('), ParseGroup(), flags.Literal(')')]);
            case '[' when !Has(PatternOptions.Lenient):
            case '#' when IsExtended:
                throw Bad();
            default:
                return flags.Literal(CharacterSet.ReadCharacter(source, ref offset));
        }
    }

    private bool IsAtKshGroup() =>
        Has(PatternOptions.Ksh) && Peek(1) == '(' && source[offset] is '@' or '*' or '+' or '?' or '!'
        && (!Has(PatternOptions.Lenient) || openGroups > 0 || IsClosed(offset + 1));

    private bool IsClosed(int open)
    {
        for (var unclosed = 0; open < source.Length; open += source[open] == '\\' ? 2 : 1)
        {
            unclosed += source[open] switch { '(' => 1, ')' => -1, _ => 0 };
            if (unclosed == 0)
            {
                return true;
            }
        }

        return false;
    }

    private PatternNode ParseKshGroup() => source[offset++] switch
    {
        '*' => new RepeatNode(ParseGroup(), 0, RepeatNode.Unbounded),
        '+' => new RepeatNode(ParseGroup(), 1, RepeatNode.Unbounded),
        '?' => new RepeatNode(ParseGroup(), 0, 1),
        '!' => new ExceptNode(PatternNode.AnyText(), ParseGroup()),
        _ => ParseGroup(),
    };

    private PatternNode ParseGroup()
    {
        var outer = flags;
        var index = flags.CapturesGroups && GroupCount < MostGroups ? GroupCount++ : -1;
        offset++;
        openGroups++;
        var body = ParseChoice();
        openGroups--;
        flags = outer;
        return !Take(')') && !Has(PatternOptions.Lenient) ? throw Bad() : index < 0 ? body : new GroupNode(body, index);
    }

    private char Peek(int ahead) => offset + ahead < source.Length ? source[offset + ahead] : '\0';

    private bool Take(char expected)
    {
        var isNext = Peek(0) == expected;
        offset += isNext ? 1 : 0;
        return isNext;
    }

    private bool Has(PatternOptions option) => (options & option) != 0;

    private TypesetException Bad() => new(ErrorKind.InvalidPattern, "bad pattern: " + Pattern.Unescape(source));
}
