using System.Text;
using System.Text.RegularExpressions;
using Typeset.Core.Text;
using Typeset.Core.Transfer.Pairs;
using static Typeset.Core.Transfer.Detection.Sign;

namespace Typeset.Core.Transfer.Detection;

/// <summary>Tells whether a line was written for a shell or for a reader of .env files.</summary>
/// <param name="isEnvFile">The file's name says that it is a .env file.</param>
internal sealed class LineSigns(bool isEnvFile)
{
    private const string Declaring = "declare|typeset|local|readonly|integer|float|unset|set|setopt|unsetopt";
    private const string Programs = "cat|date|echo|git|hostname|id|openssl|pwd|touch|uname|which|whoami";

    // In an outline: a word, and a list in parentheses or a word.
    private const string Word = @"(?>[^ ;&|<>()]*)";
    private const string Operand = $@"(?>\([^()]*\)|{Word})";

    private static readonly Regex Statement = new(
        $@"^(?:(?:{Declaring}|shopt|source|alias|eval|function|if|case|for|while|test|[.:{{]|\[\[?)[ \t]"
        + @"|export[ \t]+(?:-|['""](?>\w+)=)|\(\(|(?>\w+) ?\(\)|(?>\w+)(?:\[[^\]]*\])?\+=)");

    private static readonly Regex StatementLikePair = new(@"^(?:(?>\w+)\[[^\]]*\]=|(?:case|if|test|while) +:)");

    // Every repetition is bounded, or stops where the next attempt would start, so that a search stays linear.
    // These look at the value as it is written.
    private static readonly Rule[] Quotings =
    [
        new(@"^\$'|'\\''|'""'""'", Code, Code, Code),
        new(@"^""[\[{]""", Plain, Plain, Plain),
        new(@"^""(?>[^""\\]+|\\[^`\n])*\\[`\n]|^[^']*?\$\{\w{1,99}:?[-+?][^}$]{0,200}['""\\]", Doubtful, Doubtful, Shell),
        new(@"^[^'""]+\$'[^']*'", Doubtful, Doubtful, Shell),
        new(@"^""[^\\]*\\[""$\\]", None, None, Shell),
    ];

    // These look at its skeleton, which has nothing that single quotes protect.
    private static readonly Rule[] Expansions =
    [
        new(@"\$\(\([^$]{0,200}?(?:\$|\)\))|\$\([a-z./""$][\w./""${}-]{0,200}[ )]", Shell, Shell, Shell),
        new(@"\$\{(?:[#!(+=~^]|(?>\w+)(?:[\[#%/^,@=]|:[^-+?]))", Shell, Shell, Shell),
        new(@"\$\[[^\]]{1,99}\]", None, Doubtful, Shell),
        new(@"\$(?:[^\w{\s""]|\d|(?>\w+)\[|\{(?>\w*)[^}:+?-])|`", None, None, Shell),
    ];

    // These look at its outline.
    private static readonly Rule[] Shapes =
    [
        new($@"^{Operand} ?(?:;|&&) ?(?:export|{Declaring}) ", Code, Code, Code),
        new(@"^'#", Plain, Plain, Plain),
        new(@"^\((?:null|(?>\w+)=[^ ]*(?: [^ =]+)*)\)$", Plain, Plain, Doubtful),
        new(@"^\([\w.-]+\)$", Plain, Doubtful, Shell),
        new(@"^\([^()&|<>;]*\)$", Doubtful, Shell, Shell),
        new($@"^{Operand} && (?>\w+)=", Doubtful, Shell, Shell),
        new($@"^(?![^ ;]*=){Operand}(?:(?:; ?| )[A-Z_][A-Z0-9_]*={Operand})+;?$", Plain, Doubtful, Shell),
        new($@"^(?![^ ;]*=){Operand}(?: ?; ?| )(?>\w+)\+?=", Plain, Plain, Shell),
        new($@"^{Operand}(?:; | [&|<>]+ )", NotShell, NotShell, Shell),
        new(@"[ &|<>()]|\\a|;(?!$|(?>\w+)=)", NotShell, NotShell, NotShell),
        new(@"^[\[{].*'", Plain, Plain, Plain),
        new(@"^'.|\\\$|\$'|^\$[^']*'", Doubtful, Doubtful, Shell),
        new(@"\\!", Plain, Doubtful, Shell),
        new(@".'", Plain, Doubtful, Doubtful),
        new(@"[;\\]", Plain, Plain, Doubtful),
    ];

    private static readonly Regex Command = new($@"`(?:(?:{Programs})[ `]|\.?/|[^`\n]{{0,200}} [-|])");
    private static readonly Regex ShellsReading = new(@"^(?:[^'""]*:)?~(?:/|$)|^""(?>[^\\]+|\\[^abtnvfr])*\\[a-z]");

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

        // Only a shell's listing has these.
        if (!isEnvFile && (name == "OPTIND" || (pair.IsExported && OwnedNames.IsUniversal(name))))
        {
            return Code;
        }

        string value = pair.Written.Substring(name.Length + 1);
        return value.All(c => char.IsLetterOrDigit(c) || c is '_' or '-' or '.' or '/' or ':' or ',' or '@')
            ? None
            : OfValue(pair, value);
    }

    /// <summary>
    /// The value as a shell parts it, without its comment; null if a quote is open. Blanks are one space, a quotation
    /// is <c>'</c>, a substitution is <c>_</c>, and an escape is <c>\a</c> for a letter, <c>\$</c> for a space or a
    /// dollar, <c>\!</c> for what else needs one, and <c>\</c> otherwise.
    /// </summary>
    private static string? OutlineOf(string value)
    {
        StringBuilder outline = new();
        for (int offset = 0, end; offset < value.Length; offset = end)
        {
            bool isAfterBlank = offset > 0 && char.IsWhiteSpace(value[offset - 1]);
            if (isAfterBlank && value[offset] == '#')
            {
                break;
            }

            if ((end = Skeleton.Skip(value, offset)) == QuoteScanner.Unfinished)
            {
                return null;
            }

            outline.Append((value[offset], end - offset > 1 ? value[offset + 1] : (char?)null) switch
            {
                ('\\', ' ' or '$') => @"\$",
                ('\\', { } next) when char.IsLetterOrDigit(next) => @"\a",
                ('\\', { } next) when "&;|<>()#'\"`*?![]{}".IndexOf(next) >= 0 => @"\!",
                ('\\', _) => @"\",
                ('\'' or '"', _) => "'",
                (_, not null) => "_",
                (var c, _) when char.IsWhiteSpace(c) => outline.Length > 0 && outline[outline.Length - 1] == ' ' ? "" : " ",
                (var c, _) => c.ToString(),
            });
        }

        return outline.ToString().TrimEnd();
    }

    private Sign OfValue(Pair pair, string value)
    {
        bool isInCapitals = !pair.Name!.Any(char.IsLower);
        Sign First(Rule[] rules, string subject) => rules.FirstOrDefault(rule => rule.Pattern.IsMatch(subject)) is { } rule
            ? (isEnvFile ? rule.InEnvFile : isInCapitals ? rule.InCapitals : rule.Otherwise)
            : None;

        string? outline = OutlineOf(value);
        Sign shape = outline is null ? NotShell : First(Shapes, outline);

        // "$HOME"/bin and "export A=1 B=2" are a shell's idioms, whatever else they look like.
        bool isIdiom = (shape == Doubtful && value is ['"', '$', ..])
            || (pair.IsExported && outline is not null && Regex.IsMatch(outline, $@"^{Operand} (?>\w+)="));
        Sign expansion = pair.Quote != '\'' && Command.IsMatch(value) ? Shell : First(Expansions, new Skeleton("=" + value).Text);
        return (isIdiom ? Shell : shape) | First(Quotings, value) | (ShellsReading.IsMatch(value) ? Kept : None)
            | (expansion == Shell && DotEnvValue.MayBeSecret(pair.Name!) ? Doubtful : expansion);
    }

    /// <summary>A pattern, and its sign: in a .env file, elsewhere for a name in capitals, and otherwise.</summary>
    private sealed class Rule(string pattern, Sign inEnvFile, Sign inCapitals, Sign otherwise)
    {
        public Regex Pattern { get; } = new(pattern);

        public Sign InEnvFile => inEnvFile;

        public Sign InCapitals => inCapitals;

        public Sign Otherwise => otherwise;
    }
}
