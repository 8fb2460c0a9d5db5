using System.Text.RegularExpressions;
using Typeset.Core.Text;
using Typeset.Core.Transfer.Pairs;
using static Typeset.Core.Transfer.Detection.Sign;

namespace Typeset.Core.Transfer.Detection;

/// <summary>
/// Tells whether a line was written for a shell or for a reader of .env files. Every repetition in its patterns is
/// bounded, or stops where the next attempt would start, so that a search stays linear.
/// </summary>
/// <param name="isEnvFile">The file's name says that it is a .env file.</param>
internal sealed class LineSigns(bool isEnvFile)
{
    private const string Declaring = "declare|typeset|local|readonly|integer|float|unset|set|setopt|unsetopt";
    private const string Programs = "cat|date|echo|git|hostname|id|openssl|pwd|touch|uname|which|whoami";

    // In an outline: a list in parentheses, or a word.
    private const string Operand = @"(?>\([^()]*\)|[^ ;&|<>()]*)";

    private static readonly Regex Statement = new(
        $@"^(?:(?:{Declaring}|shopt|source|alias|eval|function|if|case|for|while|test|[.:{{]|\[\[?)[ \t]"
        + @"|export[ \t]+(?:-|['""](?>\w+)=)|\(\(|(?>\w+) ?\(\)|(?>\w+)(?:\[[^\]]*\])?\+=)");

    private static readonly Regex StatementLikePair = new(@"^(?:(?>\w+)\[[^\]]*\]=|(?:case|if|test|while) +:)");
    private static readonly Regex OfListing = new(@"^(?:(?:OLD)?PWD=['""]?/|(?:SHLVL|OPTIND)=['""]?\d)");

    // Backticks are quotes to npm's dotenv, so only what is in them tells.
    private static readonly Regex Command = new($@"`(?:(?:{Programs})[ `]|\.?/|[^`\n]{{0,200}} [-|])");

    private static readonly Regex TildeOrEscape = new(@"^(?:[^'""]*:)?~(?:/|$)|^""(?>[^\\]+|\\[^abtnvfr])*\\[a-z]");

    // For the value as it is written. In each table the first rule that matches counts.
    private static readonly Rule[] Quotings =
    [
        new(@"^\$'|'\\''|'""'""'", Code, Code, Code), // $'a'  'it'\''s'
        new(@"^""[\[{]""", Plain, Plain, Plain), // "{"a":1}"
        new(@"^""(?>[^""\\]+|\\[^`\n])*\\[`\n]", Doubtful, Doubtful, Shell), // "a\`"
        new(@"^[^']*?\$\{\w{1,99}:?[-+?][^}$]{0,200}['""\\]", Doubtful, Doubtful, Shell), // ${a:-"b"}
        new(@"^[^'""]+\$'[^']*'", Doubtful, Doubtful, Shell), // a$'\t'
        new(@"^""[^\\]*\\[""$\\]", None, None, Shell), // "a\"b"
    ];

    // For its skeleton, which has nothing that single quotes protect.
    private static readonly Rule[] Expansions =
    [
        new(@"\$\(\([^$]{0,200}?(?:\$|\)\))", Shell, Shell, Shell), // $((1))
        new(@"^=""?\$\(|\$\([a-z./""$][\w./""${}-]{0,200}[ )]", Shell, Shell, Shell), // $(date)
        new(@"\$\{(?:[#!(+=~^]|(?>\w+)(?:[\[#%/^,@=]|:[^-+?]))", Shell, Shell, Shell), // ${#a}  ${a%/}
        new(@"\$\[[^\]]{1,99}\]", None, Doubtful, Shell), // $[1]
        new(@"\$(?:[^\w{\s""]|\d|(?>\w+)\[|\{(?>\w*)[^}:+?-])|`", None, None, Shell), // $?  $1  $a[1]  `a`
    ];

    // For its outline.
    private static readonly Rule[] Shapes =
    [
        new($@"^{Operand} ?(?:;|&&) ?(?:export|{Declaring}) ", Code, Code, Code), // 1; export A
        new(@"^'#", Plain, Plain, Plain), // "a"#note
        new(@"^\((?:null|(?>\w+)=[^ ]*(?: [^ =]+)*)\)$", Plain, Plain, Doubtful), // (null)  (cn=a b)
        new(@"^\([\w.-]+\)$", Plain, Doubtful, Shell), // (a)
        new(@"^\([^()&|<>;]*\)$", Doubtful, Shell, Shell), // (a b)
        new($@"^{Operand} && (?>\w+)=", Doubtful, Shell, Shell), // 1 && B=2
        new($@"^(?![^ ;]*=){Operand}(?:(?:; ?| )[A-Z_][A-Z0-9_]*={Operand})+;?$", Plain, Doubtful, Shell), // 1 B=2
        new($@"^(?![^ ;]*=){Operand}(?: ?; ?| )(?>\w+)\+?=", Plain, Plain, Shell), // text/html; charset=a
        new($@"^{Operand}(?:; | [&|<>]+ )", NotShell, NotShell, Shell), // 1; ls  1 > a
        new(@"[ &|<>()]|\\a|;(?!$|(?>\w+)=)", NotShell, NotShell, NotShell), // a b  a&b  C:\a  01;34
        new(@"^[\[{].*'", Plain, Plain, Plain), // ["a"]
        new(@"^'.|\\\$|\$'|^\$[^']*'", Doubtful, Doubtful, Shell), // "a"b  a\ b  $HOME/"a"
        new(@"\\!", Plain, Doubtful, Shell), // a\&b
        new(@".'", Plain, Doubtful, Doubtful), // a"b"
        new(@"[;\\]", Plain, Plain, Doubtful), // a=1;b=2  D:\
    ];

    public Sign Of(Pair pair)
    {
        if (pair.Value is null)
        {
            return pair.Fault is not null ? (Statement.IsMatch(pair.Written) ? Code : None)
                : pair.IsExported || isEnvFile ? None
                : Shell;
        }

        string name = pair.Name!;
        if (pair.Written[name.Length] != '=' || !Names.IsIdentifier(name))
        {
            return StatementLikePair.IsMatch(pair.Written) ? Code : NotShell;
        }

        string value = pair.Written.Substring(name.Length + 1);
        return (pair.IsExported || name == "OPTIND") && OfListing.IsMatch(pair.Written) ? Code
            : value.All(c => char.IsLetterOrDigit(c) || c is '_' or '-' or '.' or '/' or ':' or ',' or '@') ? None
            : ShapeOf(pair, value) | ExpansionsOf(pair, value) | First(Quotings, pair, value)
                | (TildeOrEscape.IsMatch(value) ? Kept : None);
    }

    private Sign ShapeOf(Pair pair, string value)
    {
        if (ValueOutline.Of(value) is not { } outline)
        {
            return NotShell;
        }

        // "$HOME"/bin and "export A=1 B=2" are a shell's idioms, whatever else they look like.
        Sign shape = First(Shapes, pair, outline);
        bool exportsSeveral = pair.IsExported && Regex.IsMatch(outline, $@"^{Operand} (?>\w+)=");
        bool hasOnlyQuotes = isEnvFile && pair is { Quote: not null, Fault: null } && value.IndexOf('$') < 0;
        return exportsSeveral || (shape == Doubtful && value is ['"', '$', ..]) ? Shell
            : shape == Doubtful && hasOnlyQuotes ? Plain
            : shape;
    }

    private Sign ExpansionsOf(Pair pair, string value)
    {
        bool hasCommand = pair.Quote != '\'' && Command.IsMatch(value);
        Sign sign = hasCommand ? Shell : First(Expansions, pair, new Skeleton("=" + value).Text);
        return sign == Shell && DotEnvValue.MayBeSecret(pair.Name!) ? Doubtful : sign;
    }

    private Sign First(Rule[] rules, Pair pair, string subject) =>
        Array.Find(rules, rule => rule.Matches(subject)) is not { } found ? None
        : isEnvFile ? found.InEnvFile
        : pair.Name!.Any(char.IsLower) ? found.Otherwise
        : found.InCapitals;

    /// <summary>A pattern and its sign: in a .env file, elsewhere for a name in capitals, and otherwise.</summary>
    private sealed record Rule(string Pattern, Sign InEnvFile, Sign InCapitals, Sign Otherwise)
    {
        private readonly Regex regex = new(Pattern);

        public bool Matches(string subject) => regex.IsMatch(subject);
    }
}
