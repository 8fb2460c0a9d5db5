using System.Text;
using System.Text.RegularExpressions;
using Typeset.Core.Text;

namespace Typeset.Core.Execution.Conditions;

/// <summary>
/// Respells a POSIX extended regular expression, with GNU's escapes, for .NET's engine. None of .NET's own syntax gets
/// through.
/// </summary>
internal sealed class RegexSpelling(string source)
{
    private const string Brackets = @"^\[(?>\^?)(?>\]?)(?>\[:\w+:\]|\[[.=].[.=]\]|[^\]])*\]";
    private const string Count = @"^\{(?:[0-9]+|[0-9]*,[0-9]*)\}";

    // Within brackets: a named class, a character written as [.c.] or [=c=], a backslash or an opening bracket.
    private const string Member = @"\[:(\w+):\]|\[[.=](.)[.=]\]|[\\\[]";

    private readonly StringBuilder result = new();
    private readonly Stack<int> groups = new();
    private int position;

    // Where in the result the thing starts that a repeat would apply to; -1 if there is none.
    private int atom = -1;
    private int repeats;

    public static TypesetException Invalid(string expression) =>
        new(ErrorKind.InvalidArgument, $"failed to compile regex: {expression}");

    public string Respell()
    {
        while (position < source.Length)
        {
            char c = source[position];
            if (c is '*' or '+' or '?' or '{')
            {
                AddRepeat();
            }
            else if (c == '[')
            {
                Add("[" + Regex.Replace(Take(Brackets).Substring(1), Member, RespellMember));
            }
            else
            {
                AddCharacter(TakeCharacter());
            }
        }

        return result.ToString();
    }

    private static string? MembersOf(string className) => className switch
    {
        "alpha" => @"\p{L}",
        "digit" => "0-9",
        "alnum" => @"\p{L}0-9",
        "upper" => @"\p{Lu}",
        "lower" => @"\p{Ll}",
        "space" => @"\s",
        "blank" => @" \t",
        "punct" => @"!-/:-@\[-`{-~",
        "xdigit" => "0-9A-Fa-f",
        "cntrl" => @"\p{Cc}",
        "print" => @"\P{C}",
        "graph" => @"!-~\p{L}",
        _ => null,
    };

    private static string Literal(string character) =>
        character.Length > 1 ? $"(?:{character})" : Regex.Escape(character);

    private string RespellMember(Match member)
    {
        if (member.Groups[1].Success)
        {
            return MembersOf(member.Groups[1].Value) ?? throw Invalid(source);
        }

        string character = member.Groups[2].Success ? member.Groups[2].Value : member.Value;
        return @"\[]^-".Contains(character) ? "\\" + character : character;
    }

    private void AddCharacter(string character)
    {
        switch (character)
        {
            case "(":
                Limits.Nesting.Check(groups.Count + 1);
                groups.Push(result.Length);
                Add("(", mayRepeat: false);
                break;
            case ")" when groups.Count > 0:
                Add(")");
                atom = groups.Pop();
                break;
            case "|" or "^" or "$":
                // .NET's $ would match before a last newline too.
                Add(character == "$" ? @"\z" : character, mayRepeat: false);
                break;
            case "\\":
                Add(position < source.Length ? Escape(TakeCharacter()) : throw Invalid(source));
                break;
            default:
                Add(character == "." ? character : Literal(character));
                break;
        }

        static string Escape(string escaped) => escaped switch
        {
            "<" => @"(?:\b(?=\w))",
            ">" => @"(?:\b(?<=\w))",
            "`" => @"\A",
            "'" => @"\z",
            ['w' or 'W' or 's' or 'S' or 'b' or 'B' or (>= '1' and <= '9')] => $@"(?:\{escaped})",
            _ => Literal(escaped),
        };
    }

    // A second sign repeats the first repeat. To .NET it would mean a lazy match.
    private void AddRepeat()
    {
        string repeat = source[position] == '{' ? Take(Count).Replace("{,", "{0,") : TakeCharacter();
        if (atom < 0)
        {
            throw Invalid(source);
        }

        Limits.Nesting.Check(++repeats);
        if (repeats > 1)
        {
            result.Insert(atom, "(?:").Append(')');
        }

        result.Append(repeat);
    }

    private void Add(string text, bool mayRepeat = true)
    {
        (atom, repeats) = (mayRepeat ? result.Length : -1, 0);
        result.Append(text);
    }

    private string TakeCharacter()
    {
        string character = source.Substring(position, Characters.SizeAt(source, position));
        position += character.Length;
        return character;
    }

    private string Take(string form)
    {
        Match match = Regex.Match(source.Substring(position), form, RegexOptions.Singleline);
        position += match.Length;
        return match.Success ? match.Value : throw Invalid(source);
    }
}
