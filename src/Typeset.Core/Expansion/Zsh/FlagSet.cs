using Typeset.Core.Syntax;
using Typeset.Core.Text;

namespace Typeset.Core.Expansion.Zsh;

/// <summary>The flags of one expansion or subscript, with their arguments as they are at this moment.</summary>
internal sealed class FlagSet(Expander expander, IReadOnlyList<Flag> flags)
{
    public Expander Expander { get; } = expander;

    /// <summary>In the order given.</summary>
    public string Letters { get; } = flags.Count == 0 ? "" : string.Concat(flags.Select(flag => flag.Letter));

    public bool Any => Letters.Length > 0;

    /// <summary>What joins a list: the argument of <c>j</c>, or else the first character of <c>IFS</c>.</summary>
    public string Joiner => Last("jF") switch { 'j' => Argument('j')!, 'F' => "\n", _ => Expander.Joiner };

    /// <summary>What <c>s</c>, <c>f</c> or <c>0</c> splits at, if one is given.</summary>
    public string? Separator => Last("sf0") switch { 's' => Argument('s'), 'f' => "\n", '0' => "\0", _ => null };

    public static FlagSet None(Expander expander) => new(expander, []);

    /// <summary>Expands and evaluates the arithmetic in a flag's or a modifier's argument.</summary>
    public static long Evaluate(Expander expander, string expression) =>
        new ArithmeticWord(expander, new Parser(expression, expander.Grammar).ParseDocument()).Evaluate().Integer;

    public bool Has(char letter) => Any && Letters.IndexOf(letter) >= 0;

    public bool HasAny(string choices) => Last(choices) != '\0';

    public int Count(char letter) => Letters.Count(given => given == letter);

    /// <summary>Of flags that exclude one another, the last given; else NUL.</summary>
    public char Last(string choices)
    {
        for (int i = Letters.Length - 1; i >= 0; i--)
        {
            if (choices.IndexOf(Letters[i]) >= 0)
            {
                return Letters[i];
            }
        }

        return '\0';
    }

    /// <summary>After the <c>p</c> flag, an argument may hold escapes or be <c>$name</c>.</summary>
    public string? Argument(char letter, int index = 0)
    {
        Flag? flag = Has(letter) ? flags[Letters.LastIndexOf(letter)] : null;
        string? text = flag?.Arguments.ElementAtOrDefault(index);
        if (text is null || !flag!.HasEscapes)
        {
            return text;
        }

        bool isName = text is ['$', _, ..] && text.Skip(1).All(Names.IsPart);
        return isName ? Expander.TextOf(text.Substring(1)) ?? text : Escapes.Decode(text, EscapeStyle.Print);
    }

    public long? Number(char letter) =>
        Has(letter) ? Evaluate(Expander, flags[Letters.LastIndexOf(letter)].Arguments[0]) : null;
}
