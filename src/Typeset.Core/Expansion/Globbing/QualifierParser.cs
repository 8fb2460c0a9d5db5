using Typeset.Core.Options;
using Typeset.Core.Platform;
using Typeset.Core.Syntax;
using Typeset.Core.Text;

namespace Typeset.Core.Expansion.Globbing;

/// <summary>Reads one pair of parentheses into <see cref="GlobQualifiers"/>.</summary>
/// <param name="isWritten">
/// Whether the script itself, and not a value, has the first character of this end of the text.
/// </param>
internal sealed class QualifierParser(
    Expander expander, QualifierText text, GlobQualifiers qualifiers, Predicate<string> isWritten)
{
    private const int MostSortKeys = 12;
    private const string Unclosed = "missing end of string";

    // A file must pass every test of at least one alternative.
    private readonly List<List<Predicate<Candidate>>> alternatives = [[]];
    private bool isNegated;
    private bool followsLinks;

    public void Parse()
    {
        while (!text.AtEnd && text.Next != ':')
        {
            Read(text.Take());
        }

        qualifiers.Tests.Add(file => alternatives.Exists(tests => tests.TrueForAll(test => test(file))));
        if (!text.AtEnd)
        {
            // The word has been expanded already, so nothing in a substitution may expand again.
            string modifiers = Backslashes.Before("\\$`'\"}", text.Rest);
            qualifiers.Modifiers.AddRange(new Parser(modifiers, expander.Grammar).ParseModifiers());
        }
    }

    private void Read(char letter)
    {
        switch (letter)
        {
            case '^':
                isNegated = !isNegated;
                break;
            case '-':
                followsLinks = !followsLinks;
                break;
            case ',':
                (isNegated, followsLinks) = (false, false);
                alternatives.Add([]);
                break;
            case 'N':
                qualifiers.AllowsNoMatch = !isNegated;
                break;
            case 'D':
                qualifiers.ShowsHidden = !isNegated;
                break;
            case 'n':
                qualifiers.SortsNumbers = !isNegated;
                break;
            case 'M':
                (qualifiers.MarksFolders, qualifiers.MarksFollowLinks) = (!isNegated, followsLinks);
                break;
            case 'T':
                (qualifiers.MarksKinds, qualifiers.MarksFollowLinks) = (!isNegated, followsLinks);
                break;
            case 'Y':
                qualifiers.MostFiles = !isNegated && text.TakeNumber() is > 0 and long most ? most : null;
                break;
            case 'P':
                (isNegated ? qualifiers.WordsAfter : qualifiers.WordsBefore).Add(text.TakeDelimited(Unclosed));
                break;
            case 'o' or 'O':
                ReadSortKey(descends: (letter == 'O') != isNegated);
                break;
            case '[':
                ReadRange();
                break;
            default:
                Predicate<Candidate> test = ReadTest(letter, followsLinks);
                alternatives[alternatives.Count - 1].Add(isNegated ? file => !test(file) : test);
                break;
        }
    }

    private Predicate<Candidate> ReadTest(char letter, bool follows)
    {
        switch (letter)
        {
            case 'e' or '+':
                return ReadCode(letter).Accepts;
            case 'F':
                return file => file.Facts(follows).Kind == FileKind.Directory && file.Files.ListNames(file.Path).Any();
            case 'l':
                Predicate<long> acceptsCount = text.TakeComparison();
                return file => acceptsCount(file.LinkCount(follows));
            default:
                Predicate<FileFacts> accepts = FactTests.Read(letter, text, expander.Host.Platform.Machine);
                return file => accepts(file.Facts(follows));
        }
    }

    private QualifierCode ReadCode(char letter)
    {
        bool mayRun = expander.MayRunText && isWritten(letter + text.Rest);
        string code = letter == 'e' ? text.TakeDelimited(Unclosed) : text.TakeWhile(Names.IsPart);
        if (letter == '+' && code == "")
        {
            throw QualifierText.Bad("missing identifier after `+'");
        }

        return mayRun
            ? new QualifierCode(expander, code)
            : throw new TypesetException(
                ErrorKind.NotData, "a glob qualifier runs code only where a script spells it out");
    }

    private void ReadSortKey(bool descends)
    {
        char letter = text.Take();
        QualifierCode? code = letter is 'e' or '+' ? ReadCode(letter) : null;
        if (code is null && !"nLlamcdN".Contains(letter))
        {
            throw QualifierText.Bad("unknown sort specifier");
        }

        if (code is null && qualifiers.Order.Exists(key => key.Letter == letter && key.FollowsLinks == followsLinks))
        {
            throw QualifierText.Bad("doubled sort specifier");
        }

        qualifiers.Order.Add(qualifiers.Order.Count < MostSortKeys
            ? new SortKey(letter, descends, followsLinks, code)
            : throw QualifierText.Bad("too many glob sort specifiers"));
    }

    private void ReadRange()
    {
        int depth = 1;
        string[] bounds = text.TakeWhile(c => (depth += c switch { '[' => 1, ']' => -1, _ => 0 }) > 0).Split([','], 2);
        if (text.Take() != ']')
        {
            throw QualifierText.Bad("invalid subscript");
        }

        long first = Position(bounds[0]);
        qualifiers.Range = (first, bounds.Length > 1 ? Position(bounds[1]) : first);
    }

    private long Position(string expression)
    {
        long index = expander.Calculator.Evaluate(expression).Integer;
        return index is >= 0 and < long.MaxValue && expander.Options[Option.KshArrays] ? index + 1 : index;
    }
}
