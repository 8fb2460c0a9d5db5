using System.Globalization;
using Typeset.Core.Arithmetic;
using Typeset.Core.Execution.Conditions;

namespace Typeset.Core.Builtins;

/// <summary>
/// <c>test</c> and <c>[</c>. Up to four words are read by their number, as POSIX says; more, by precedence.
/// </summary>
internal sealed class TestBuiltin(Call call, int end)
{
    private readonly IReadOnlyList<string> words = call.Arguments;
    private int position;
    private int depth;

    public static int Run(Call call)
    {
        bool isBracket = call.Name == "[";
        if (isBracket && call.Arguments is not [.., "]"])
        {
            return call.Fail(ErrorKind.InvalidSyntax, call.Shell.Wording.MissingBracket, 2);
        }

        try
        {
            int end = call.Arguments.Count - (isBracket ? 1 : 0);
            return new TestBuiltin(call, end).ByCount(0, end) ? 0 : 1;
        }
        catch (TypesetException error)
            when (error.Kind is ErrorKind.InvalidSyntax or ErrorKind.InvalidArgument or ErrorKind.InvalidOption)
        {
            return call.Fail(error.Kind, error.Message, 2);
        }
    }

    private static TypesetException Bad(string message) => new(ErrorKind.InvalidSyntax, message);

    private static bool IsUnary(string word) => word is ['-', var letter] && Predicates.UnaryLetters.Contains(letter);

    private bool ByCount(int start, int count) => count switch
    {
        0 => false,
        1 => words[start] != "",
        3 when IsBinary(words[start + 1]) => Binary(words[start], words[start + 1], words[start + 2]),
        3 when words[start + 1] == "-a" => words[start] != "" && words[start + 2] != "",
        3 when words[start + 1] == "-o" => words[start] != "" || words[start + 2] != "",
        <= 4 when words[start] == "!" => !ByCount(start + 1, count - 1),
        3 or 4 when words[start] == "(" && words[start + count - 1] == ")" => ByCount(start + 1, count - 2),
        2 when IsUnary(words[start]) => Predicates.Unary(call.Shell, words[start][1], words[start + 1]),
        2 => throw Bad(Wording.Fill(call.Shell.Wording.UnaryOperatorExpected, words[start])),
        _ => ByPrecedence(start),
    };

    private bool ByPrecedence(int start)
    {
        position = start;
        bool result = Disjunction();
        return position == end ? result : throw Bad("too many arguments");
    }

    private bool Disjunction()
    {
        bool result = false;
        do
        {
            bool term = Factor();
            while (Take("-a"))
            {
                term &= Factor();
            }

            result |= term;
        }
        while (Take("-o"));

        return result;
    }

    private bool Factor()
    {
        bool isNegated = false;
        while (position + 1 < end && Take("!"))
        {
            isNegated = !isNegated;
        }

        bool result = position + 1 < end && Take("(") ? Parenthesized() : Primary();
        return result != isNegated;
    }

    private bool Parenthesized()
    {
        Limits.Nesting.Check(++depth);
        Limits.EnsureStack();
        bool result = Disjunction();
        depth--;
        return Take(")") ? result : throw Bad("')' expected");
    }

    private bool Primary()
    {
        int start = position;
        int count = (end - start) switch
        {
            <= 0 => throw Bad("argument expected"),
            >= 3 when IsBinary(words[start + 1]) => 3,
            >= 2 when IsUnary(words[start]) => 2,
            _ => 1,
        };
        position += count;
        return ByCount(start, count);
    }

    private bool Binary(string left, string op, string right) => op switch
    {
        "=" or "==" => left == right,
        "!=" => left != right,
        "=~" => RegularExpressions.Match(call.Shell, left, right),
        "-eq" or "-ne" or "-lt" or "-le" or "-gt" or "-ge" =>
            Predicates.Compare(call.Shell, Integer(left), op, Integer(right)),
        _ => Predicates.Binary(call.Shell, left, op, right),
    };

    private Number Integer(string text)
    {
        bool takesEmpty = call.Rules.TestTakesEmptyAsZero;
        NumberStyles styles = takesEmpty
            ? NumberStyles.Integer & ~NumberStyles.AllowTrailingWhite
            : NumberStyles.Integer;
        bool isNumber = long.TryParse(text, styles, CultureInfo.InvariantCulture, out long value);
        return isNumber || (takesEmpty && text.Trim() is "" or "-" or "+")
            ? new(value)
            : throw Bad(call.Shell.Wording.WithSubject("integer expression expected", text));
    }

    private bool IsBinary(string word) => word switch
    {
        "=" or "==" or "!=" or "-eq" or "-ne" or "-lt" or "-le" or "-gt" or "-ge" or "-nt" or "-ot" or "-ef" => true,
        _ => Array.IndexOf(call.Rules.TestOperators, word) >= 0,
    };

    private bool Take(string word)
    {
        bool found = position < end && words[position] == word;
        position += found ? 1 : 0;
        return found;
    }
}
