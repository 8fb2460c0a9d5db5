using Typeset.Core.Tests.Scripts;

namespace Typeset.Core.Tests.Fuzz;

/// <summary>
/// Draws input that is nearly right: the project's scripts with pieces changed, and strings of each grammar's tokens.
/// </summary>
internal sealed class FuzzInputs(Random random)
{
    private static readonly string[] Odd =
        ["\0", "\n", " ", "\t", "é", "😀", "\uD800", "\uDC80", "\uFFFF", "\\", "'", "\""];
    private static readonly string[] Numbers =
        Tokens("0 1 -1 2 9 08 37 2147483647 2147483648 9223372036854775807 -9223372036854775807-1 1e308 .5");

    private static readonly string[] Names = Tokens("s e n a h i r P p u PATH path IFS argv RANDOM SECONDS @ 1");

    private static readonly string[] ScriptTokens = Tokens("""
        $ ${ } { ( ) (( )) $( $(( [ ] [[ ]] ` $' ; ;; & && | || < > << <<- <<< >& = += =(
        : :- := ::= :+ :? # ## % %% / // :# :| :^ :s/ :h :t :F , .. * ? ~ ^ ! @
        (@) (P) (e) (z) (q) (Q) (A) (AA) (t) (k) (kv) (s::) (j::) (l: (r: (I: (S) (M) (#) (r) (R) (i) (I) (w) (n: (b: (#b) (#m) @Q @A
        if then fi for in do done case esac while function always local typeset unset eval return break shift set read printf print
        setopt ksharrays shwordsplit extendedglob -a -A -i -n -T -F -Z -g -p -f
        alias unalias trap EXIT ERR DEBUG RETURN TRAPEXIT TRAPZERR time select jobs ~[
        """);

    private static readonly string[] ExpressionTokens =
        Tokens("+ - * / % ** << >> & | ^ ~ ! && || ^^ < <= == != = += **= ++ -- ? : , ( ) [ ] # ## [# _ 0x 0b . e $ (i) (r) inf f(");

    private static readonly string[] PatternTokens =
        Tokens("a b / * ? [ ] [^ [! - [:alpha:] ( ) | < > # ## ^ ~ @( *( +( ?( !( (#i) (#b) (#m) (#s) (#e) (#a1) (#c , (#");

    private static readonly string[] QualifierTokens =
        Tokens("/ . F % ^ - , f = + ? 7 u: g[ go a m L k l d e: e[ o O N D n M T Y P: [ ] : :s/ :h :F: & ( ) )(#q");

    private static readonly string[] PromptTokens =
        Tokens(@"% % %( %( ? l . ) %< < %> > %[ ] %{ %} %F{ %D{ } # - ~ / v m B b ! $ $( \ \D{ \w \0");

    private static readonly string[] RegexTokens =
        Tokens(@"a . * + ? { } , ( ) | ^ $ [ ] [: :] [. .] - \1 \< (? alpha");

    private static readonly string[] PairTokens =
    [
        .. Tokens("""= = : # " ' ` \ \n $ $$ ${ } :- :+ ? ~ ( ) ; & . - [ ] << <<END END PWD=/ SHLVL=1 UID \x[ \u["""),
        "\n", "\n", "\r\n", " ", "\nK=", "\nK=", "export ", "typeset -l -i ", "!=0\n'#'=0\n",
    ];

    private static readonly string[] FormatTokens =
        Tokens("% % % %( ) . - _ ^ # E : :: + = \\ * a b c s z Y F j U w p UTC < > , M3.5.0 J /");

    private static readonly string[] ModuleFlags =
        Tokens("-a -A -b -d -D -e -E -f -F -g -K -l -L -m -M -P -r -s -t -u -- zsh/datetime b:strftime");

    private static readonly string[] Commands = Tokens("typeset declare local export readonly integer float unset");
    private static readonly string[] Flags = Tokens("a A i E F L R Z l u U r t x h H T g m p f n X I 1 16 exp");
    private static readonly string[] Scripts =
        [.. ScriptTable.Cases.OrderBy(entry => entry.Key, StringComparer.Ordinal).Select(entry => entry.Value.Script)];

    public string Script()
    {
        string script = random.Next(4) == 0 ? ": " + Soup(ScriptTokens, 16) : Pick(Scripts);
        for (int changes = random.Next(1, 5); changes > 0; changes--)
        {
            int at = random.Next(script.Length + 1);
            int removed = Math.Min(script.Length - at, random.Next(3) * random.Next(4));
            string inserted = random.Next(8) == 0 ? Stretch(Pick(Scripts)) : Soup(ScriptTokens, 2);
            script = script.Remove(at, removed).Insert(at, inserted);
        }

        return script;
    }

    public string Expression() => Soup(ExpressionTokens, 10);

    public string Pattern() => Soup(PatternTokens, 12);

    public string Qualifiers() => Soup(QualifierTokens, 6);

    public string Prompt() => Soup(PromptTokens, 12);

    public string Regex() => Soup(RegexTokens, 10);

    public string Pairs() => Pick(["", "K=", "K=\"", "k='"]) + Soup(PairTokens, 12);

    public string Value() => Soup(PairTokens, 6);

    public string CommandLine() =>
        string.Join(" ", Enumerable.Range(0, random.Next(6)).Select(_ => CommandWord()).Prepend(Pick(Commands)));

    /// <summary>The arguments of a module's builtin, each ended by a control character that none holds.</summary>
    public string ModuleArguments() => string.Concat(Enumerable.Range(0, random.Next(7))
        .Select(_ =>
            random.Next(6) switch { < 2 => Pick(ModuleFlags), 2 => Pick(Names), _ => Soup(FormatTokens, 8) }
                + "\u0001"));

    private static string[] Tokens(string text) => text.Split([' ', '\n']);

    private string Pick(string[] choices) => choices[random.Next(choices.Length)];

    private string Stretch(string text) => string.Concat(text.Skip(random.Next(text.Length)).Take(random.Next(40)));

    private string Soup(string[] tokens, int most) =>
        string.Concat(Enumerable.Range(0, random.Next(most + 1)).Select(_ => Token(tokens)));

    private string Token(string[] tokens) =>
        Pick(random.Next(10) switch { 0 => Odd, 1 => Numbers, 2 or 3 => Names, _ => tokens });

    private string CommandWord() => random.Next(8) switch
    {
        < 3 => Pick(["-", "-", "+", "--"])
            + string.Concat(Enumerable.Range(0, random.Next(4)).Select(_ => Pick(Flags))),
        3 => Pick(Numbers),
        4 => Pick(Names),
        5 => Pick(Names) + Pick(["=", "+=", "[", "[1]=", "[@]", "@"]) + Soup(ExpressionTokens, 3),
        6 => $"{Pick(Names)}[{Soup(ScriptTokens, 3)}]={Pick(Names)}",
        _ => Soup(PatternTokens, 3),
    };
}
