using System.Runtime.CompilerServices;
using Typeset.Core.Arithmetic;

namespace Typeset.Core.Syntax;

// zsh's history-style modifiers, such as ":t" and ":gs/a/b/".
internal sealed partial class Parser
{
    /// <summary>The modifiers of a glob qualifier. As in zsh, the first that is not known ends them.</summary>
    public List<Modifier> ParseModifiers() => ReadModifiers(isQuoted: false, isBraced: true);

    /// <summary>Reads as many modifiers as there are, and leaves a colon that starts none.</summary>
    private List<Modifier> ReadModifiers(bool isQuoted, bool isBraced)
    {
        List<Modifier> modifiers = [];

        // A brace that one modifier opens may close in the next.
        StrongBox<int> braces = new();
        for (int start = position; Take(':'); start = position)
        {
            if (ReadModifier(isQuoted, isBraced, braces) is not { } modifier)
            {
                position = start;
                break;
            }

            modifiers.Add(modifier);
        }

        return modifiers;
    }

    private Modifier? ReadModifier(bool isQuoted, bool isBraced, StrongBox<int> braces)
    {
        bool isEnclosed = isQuoted || isBraced;
        Modifier modifier = new(' ');
        while (!AtEnd)
        {
            char letter = text[position++];
            switch (letter)
            {
                case 'g':
                    modifier = modifier with { IsGlobal = true };
                    break;
                case 'f' or 'F':
                    modifier = modifier with { Repeats = letter == 'f' ? "-1" : ReadDelimited() };
                    break;
                case 'w' or 'W':
                    modifier = modifier with { WordSeparator = letter == 'w' ? "" : ReadDelimited() };
                    break;
                case 'h' or 't' when isBraced:
                    return modifier with { Letter = letter, Count = NumberReader.ParseCapped(TakeWhile(IsDigit)) };
                case 's' when !AtEnd && (isEnclosed || !IsDelimiter(Peek()) || Peek() == '|'):
                    return ReadSubstitution(modifier with { Letter = letter }, isQuoted, isBraced, braces);
                default:
                    bool isKnown = "aAchtrelquQP".Contains(letter) || (letter == '&' && isEnclosed);
                    return isKnown ? modifier with { Letter = letter } : null;
            }
        }

        return null;
    }

    private Modifier? ReadSubstitution(Modifier modifier, bool isQuoted, bool isBraced, StrongBox<int> braces)
    {
        char delimiter = text[position++];
        Word from = ReadSide(splitsAtAmpersand: false);
        if (!Take(delimiter))
        {
            return null;
        }

        List<Word> to = [];
        do
        {
            to.Add(ReadSide(splitsAtAmpersand: true));
        }
        while (delimiter != '&' && (isBraced || isQuoted) && Take('&'));

        Take(delimiter);
        return modifier with { From = from, To = to };

        bool EndsExpansion(char c) => (isBraced, isQuoted) switch
        {
            (true, _) => c == '}' && braces.Value == 0,
            (_, true) => c == '"',
            _ => IsDelimiter(c),
        };

        Word ReadSide(bool splitsAtAmpersand)
        {
            int start = position;
            PartList parts = new(text, start);
            while (!AtEnd && Peek() != delimiter && !(splitsAtAmpersand && Peek() == '&') && !EndsExpansion(Peek()))
            {
                if (!ReadSpecialPart(parts))
                {
                    braces.Value += isBraced && !isQuoted ? DepthChange(Peek(), '{', '}') : 0;
                    position++;
                }
            }

            return new Word(parts.Finish(position), Since(start));
        }
    }
}
