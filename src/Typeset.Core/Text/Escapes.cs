namespace Typeset.Core.Text;

/// <summary>Interprets backslash escapes.</summary>
internal static class Escapes
{
    private const EscapeRules Zsh = EscapeRules.Numbers | EscapeRules.LooseNumbers;
    private const EscapeRules Bash = EscapeRules.Numbers | EscapeRules.CapitalE;

    public static string Decode(string text, EscapeStyle style) => Decode(text, style, out _);

    /// <summary>Also tells whether <c>\c</c> cut the text short.</summary>
    public static string Decode(string text, EscapeStyle style, out bool stopped)
    {
        stopped = false;
        return text.IndexOf('\\') < 0 ? text : new EscapeReader(text, RulesOf(style)).ReadAll(out stopped);
    }

    /// <summary>zsh's (g:oce:).</summary>
    public static string DecodeWithFlags(string text, string flags)
    {
        var rules = Zsh
            | (flags.IndexOf('o') >= 0 ? EscapeRules.BareOctal : EscapeRules.ZeroOctal)
            | (flags.IndexOf('e') >= 0 ? EscapeRules.Keys | EscapeRules.CapitalE : EscapeRules.None)
            | (flags.IndexOf('c') >= 0 ? EscapeRules.Caret : EscapeRules.None);
        return new EscapeReader(text, rules).ReadAll(out _);
    }

    private static EscapeRules RulesOf(EscapeStyle style) => style switch
    {
        EscapeStyle.DollarQuote => Zsh | EscapeRules.BareOctal | EscapeRules.Keys | EscapeRules.CapitalE,
        EscapeStyle.Print => Zsh | EscapeRules.BareOctal | EscapeRules.Keys | EscapeRules.CapitalE | EscapeRules.Stop,
        EscapeStyle.Echo or EscapeStyle.PrintfArgument => Zsh | EscapeRules.ZeroOctal | EscapeRules.Stop,
        EscapeStyle.PrintfFormat => Zsh | EscapeRules.BareOctal | EscapeRules.Stop,
        EscapeStyle.BashDollarQuote => Bash | EscapeRules.BareOctal | EscapeRules.Quotes | EscapeRules.CString,
        EscapeStyle.BashEcho => Bash | EscapeRules.ZeroOctal | EscapeRules.Stop,
        EscapeStyle.BashPrintfFormat => Bash | EscapeRules.BareOctal | EscapeRules.Quotes,
        EscapeStyle.BashPrintfArgument => Bash | EscapeRules.ZeroOctal | EscapeRules.BareOctal | EscapeRules.Stop,
        EscapeStyle.YashEcho => EscapeRules.ZeroOctal | EscapeRules.Stop,
        _ => EscapeRules.BareOctal | EscapeRules.Quotes,
    };
}

[Flags]
internal enum EscapeRules
{
    None = 0,

    /// <summary><c>\x41</c>, <c>\u0041</c> and <c>\e</c>.</summary>
    Numbers = 1,

    /// <summary>A number may have blanks, a sign or no digit at all.</summary>
    LooseNumbers = 2,

    /// <summary><c>\101</c>.</summary>
    BareOctal = 4,

    /// <summary><c>\0101</c>.</summary>
    ZeroOctal = 8,

    /// <summary><c>\E</c>.</summary>
    CapitalE = 16,

    /// <summary><c>\C-a</c> and <c>\M-a</c>; an unknown escape loses its backslash.</summary>
    Keys = 32,

    /// <summary><c>^A</c>.</summary>
    Caret = 64,

    /// <summary><c>\c</c> ends the text.</summary>
    Stop = 128,

    /// <summary><c>\'</c>, <c>\"</c> and <c>\?</c>.</summary>
    Quotes = 256,

    /// <summary><c>\cA</c> and <c>\x{41}</c>; a NUL ends the text.</summary>
    CString = 512,
}
